"use client";
import { Fragment, useSyncExternalStore, type ReactNode } from "react";

let open: { id: number; dialog: ReactNode }[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function show(next: typeof open): void {
  open = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Shows a dialog in the middle of some work, and resolves to its answer: undefined if it was closed. */
export function ask<Answer>(
  render: (answer: (value?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const dialog = render((value) => {
      show(open.filter((question) => question.id !== id));
      resolve(value);
    });
    show([...open, { id, dialog }]);
  });
}

/** Where the dialogs of `ask` appear. */
export function Questions(): ReactNode {
  const questions = useSyncExternalStore(
    subscribe,
    () => open,
    () => open,
  );
  return questions.map(({ id, dialog }) => <Fragment key={id}>{dialog}</Fragment>);
}
