import { MousePointerClick } from "lucide-react";
import type { ReactNode } from "react";
import type { PaletteCommand } from "@/components/ui/page-commands";
import { groupBy } from "@/lib/domain/collections/group-by";

const CONTROLS = '#main :is([data-button], [role="tab"]):not(:disabled, [aria-disabled="true"])';

function nameOf(control: HTMLElement): string {
  return (control.ariaLabel ?? control.textContent).trim();
}

function press(control: HTMLElement): void {
  control.focus();
  // A menu opens on a key or on the pointer going down, and not on a click.
  if (control.ariaHasPopup === "menu")
    control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  else control.click();
}

function iconOf(control: HTMLElement): ReactNode {
  const icon = control.querySelector("svg");
  if (!icon) return <MousePointerClick />;
  return (
    <span
      className="grid w-4 place-items-center text-muted"
      ref={(holder) => holder?.replaceChildren(icon.cloneNode(true))}
    />
  );
}

/** Every button and tab that the page shows. A name that several share, as in the rows of a list, would say too little. */
export function pageControls(): PaletteCommand[] {
  const shown = [...document.querySelectorAll<HTMLElement>(CONTROLS)].filter((control) =>
    control.checkVisibility(),
  );
  return [...groupBy(shown, nameOf)].flatMap(([label, controls]) => {
    // An empty page repeats the main action of its header.
    const control =
      controls.length === 1 ? controls[0] : controls.find((one) => one.closest("#main > header"));
    return control && label ? { label, icon: iconOf(control), run: () => press(control) } : [];
  });
}
