import { useCallback, useEffect, useRef, type ReactNode, type Ref, type RefCallback } from "react";
import { groupBy } from "@/lib/domain/collections/group-by";

/** With their icons. A control's name and state are read when the palette opens, so registering renders nothing. */
const controls = new Map<HTMLElement, { current: ReactNode } | undefined>();

/** A ref that offers its button or tab in the palette. */
export function registerControl(element: HTMLElement | null, icon?: { current: ReactNode }): () => void {
  if (element) controls.set(element, icon);
  return () => void (element && controls.delete(element));
}

/** `registerControl` for a control that has an icon, and may have been given a ref already. */
export function useControlRef<Control extends HTMLElement>(
  icon: ReactNode,
  outer: Ref<Control> = null,
): RefCallback<Control> {
  const latestIcon = useRef(icon);
  useEffect(() => void (latestIcon.current = icon));
  return useCallback(
    (element: Control) => {
      const forward = (current: Control | null): unknown =>
        typeof outer === "function" ? outer(current) : outer && Object.assign(outer, { current });
      const [unregister, release] = [registerControl(element, latestIcon), forward(element)];
      return () => {
        unregister();
        if (typeof release === "function") release();
        else forward(null);
      };
    },
    [outer],
  );
}

function press(control: HTMLElement): void {
  control.focus();
  // A menu opens on a key or on the pointer going down, and not on a click.
  if (control.ariaHasPopup === "menu")
    control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  else control.click();
}

/** The usable controls in the page's order. A name that several share, as in the rows of a list, would say too little. */
export function pageControls(): { label: string; icon: ReactNode; run: () => void }[] {
  const usable = [...controls.keys()]
    .filter(
      (one) =>
        one.closest("main") && !one.matches(':disabled, [aria-disabled="true"]') && one.checkVisibility(),
    )
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  const byName = groupBy(usable, (one) => (one.getAttribute("aria-label") ?? one.textContent).trim());
  return [...byName].flatMap(([label, alike]) => {
    // An empty page repeats the main action of its header.
    const control = alike.length === 1 ? alike[0] : alike.find((one) => one.closest("main > header"));
    return control && label ? { label, icon: controls.get(control)?.current, run: () => press(control) } : [];
  });
}
