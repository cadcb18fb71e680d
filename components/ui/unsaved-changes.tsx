import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent } from "react";
import { ask } from "./ask";
import { Button } from "./button";
import { Dialog } from "./dialog";

/** For each editor that holds unsaved changes, how to discard them. */
const unsaved = new Set<() => void>();
let asking = false;

export async function askToDiscard(): Promise<boolean> {
  if (asking) return false;
  asking = true;
  const discard = await ask<boolean>((answer) => (
    <Dialog
      title="Discard your unsaved changes?"
      description="What you typed has not been saved."
      onClose={() => answer()}
      footer={
        <>
          <Button onClick={() => answer()}>Keep editing</Button>
          <Button variant="danger" onClick={() => answer(true)}>
            Discard changes
          </Button>
        </>
      }
    />
  ));
  asking = false;
  return Boolean(discard);
}

export function hasUnsavedChanges(): boolean {
  return unsaved.size > 0;
}

/** Wrap whatever would close an editor in this. With nothing unsaved, `proceed` runs at once. */
export function confirmLeave(proceed: () => void): void {
  if (unsaved.size === 0) return proceed();
  void askToDiscard().then((agreed) => {
    if (!agreed) return;
    for (const discard of unsaved) discard();
    unsaved.clear();
    proceed();
  });
}

/** While `dirty`, links, the Back button and closing the tab all ask first. */
export function useUnsavedGuard(dirty: boolean, onDiscard: () => void): void {
  const router = useRouter();
  const discard = useEffectEvent(onDiscard);
  useEffect(() => {
    if (!dirty) return;
    const entry = (): void => discard();
    const ended = new AbortController();
    const options = { capture: true, signal: ended.signal };
    unsaved.add(entry);
    window.addEventListener("beforeunload", (event) => unsaved.has(entry) && event.preventDefault(), options);
    document.addEventListener(
      "click",
      (event) => {
        const link = event.target instanceof Element ? event.target.closest("a") : null;
        if (!link?.href || link.target || link.hash || link.hasAttribute("download")) return;
        if (event.ctrlKey || event.metaKey || event.shiftKey || link.pathname.startsWith("/api/")) return;
        event.preventDefault();
        event.stopPropagation();
        confirmLeave(() => router.push(link.href));
      },
      options,
    );
    // Not in every browser; where it is missing, the editor keeps the draft for one's return.
    (window.navigation as Navigation | undefined)?.addEventListener(
      "navigate",
      (event) => {
        if (event.navigationType !== "traverse" || !event.cancelable || !unsaved.has(entry)) return;
        event.preventDefault();
        confirmLeave(() => window.navigation.traverseTo(event.destination.key));
      },
      options,
    );
    return () => {
      unsaved.delete(entry);
      ended.abort();
    };
  }, [dirty, router]);
}
