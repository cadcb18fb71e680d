import { createStore } from "zustand";

/** The document that this tab has open, and the other users who have too. */
export const presenceStore = createStore<{ id?: string; others: string[] }>(() => ({ others: [] }));
