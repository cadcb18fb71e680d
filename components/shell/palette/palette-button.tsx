import { Search } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useShortcuts } from "@/components/ui";
import { CommandPalette } from "./command-palette";

export function PaletteButton({ className }: { className: string }): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcuts({ "mod+k": () => setOpen(!open) }, { everywhere: true });
  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
        className={className}
      >
        <Search />
        <span className="flex-1 text-left">Go to…</span>
        <kbd aria-hidden className="font-sans text-xs text-muted">
          Ctrl K
        </kbd>
      </button>
      {open && <CommandPalette onClose={() => setOpen(false)} />}
    </>
  );
}
