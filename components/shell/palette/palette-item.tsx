import { Command } from "cmdk";
import Link from "next/link";
import { useRef, type ReactNode } from "react";

interface PaletteItemProps {
  id: string;
  /** What the typed text is compared with. */
  label?: string;
  href?: string;
  onChosen: () => void;
  children: ReactNode;
}

export function PaletteItem({ id, label = "", href, onChosen, children }: PaletteItemProps): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  function choose(): void {
    // Through a real link, which a form with unsaved changes can hold back.
    link.current?.click();
    onChosen();
  }
  return (
    <Command.Item
      value={id}
      keywords={[label]}
      onSelect={choose}
      className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 aria-selected:bg-subtle [&>svg.lucide]:text-muted"
    >
      {children}
      {href && (
        <Link ref={link} href={href} prefetch={false} hidden onClick={(event) => event.stopPropagation()} />
      )}
    </Command.Item>
  );
}
