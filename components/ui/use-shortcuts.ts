import { useEffect, useEffectEvent } from "react";

/** By lower-case key, such as `e`, `escape`, `mod+z` or `mod+shift+z`. `mod` is Ctrl or Command. */
type Shortcuts = Record<string, (() => void) | false | undefined>;

interface Reach {
  /** A selector for more places that keep their keys. */
  except?: string;
  /** Works in text fields, dialogs and menus too, and before they see the key. */
  everywhere?: boolean;
}

const HAS_OWN_KEYS = "input:not([type=checkbox]), textarea, [contenteditable], [role=dialog], [role=menu]";

/** Runs shortcuts while the component is on screen, unless the key was meant for a text field, dialog or menu. */
export function useShortcuts(shortcuts: Shortcuts, { except, everywhere = false }: Reach = {}): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // Autofill sends events that have no key.
    const { key = "", target } = event;
    const modifiers = event.ctrlKey || event.metaKey ? (event.shiftKey ? "mod+shift+" : "mod+") : "";
    const run = shortcuts[modifiers + key.toLowerCase()];
    if (!run || event.altKey || event.defaultPrevented) return;
    const owners = except ? `${HAS_OWN_KEYS}, ${except}` : HAS_OWN_KEYS;
    if (!everywhere && target instanceof Element && target.closest(owners)) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener, { capture: everywhere });
    return () => window.removeEventListener("keydown", listener, { capture: everywhere });
  }, [everywhere]);
}
