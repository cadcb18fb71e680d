import { createContext, use } from "react";
import { useStore } from "zustand";
import type { Explorer, ExplorerState } from "./explorer";

export const ExplorerContext = createContext<Explorer | null>(null);

/** Renders again when its scope changes. */
export function useExplorer(): Explorer {
  const explorer = use(ExplorerContext);
  if (!explorer) throw new Error("useExplorer needs an ExplorerContext above it.");
  useStore(explorer.store, ({ scope }) => scope);
  return explorer;
}

/** Renders again only when the chosen part changes. */
export function useExplorerState<Part>(choose: (state: ExplorerState) => Part): Part {
  return useStore(useExplorer().store, choose);
}
