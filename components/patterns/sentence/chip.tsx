import { clsx } from "clsx";
import { ChevronDown, Plus, X } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const LOOKS = {
  /** A word of the sentence that can be changed. */
  word: "gap-0.5 px-1.5 hover:bg-subtle aria-expanded:bg-subtle",
  condition: "gap-1 rounded-r-none pr-1 pl-2",
  add: "gap-0.5 border border-dashed border-line-strong px-1.5 text-xs text-muted hover:border-accent hover:text-accent-ink aria-expanded:border-accent aria-expanded:text-accent-ink",
};

/** A part of the sentence that opens a menu or a small form. */
export function Chip({
  look,
  children,
  ...button
}: ComponentProps<"button"> & { look: keyof typeof LOOKS }): ReactNode {
  return (
    <button
      type="button"
      {...button}
      className={clsx("inline-flex h-7 min-w-0 items-center rounded-md", LOOKS[look])}
    >
      {look === "add" && <Plus aria-hidden className="size-3" />}
      <span className="truncate">{children}</span>
      {look === "word" && <ChevronDown aria-hidden className="size-3 text-muted" />}
    </button>
  );
}

/** A condition's chip, with the button that removes it. */
export function Removable({
  name,
  onRemove,
  children,
}: {
  name: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <span className="inline-flex max-w-full min-w-0 rounded-md bg-accent-soft text-accent-ink">
      {children}
      <button
        type="button"
        aria-label={`Remove ${name}`}
        onClick={onRemove}
        className="rounded-r-md px-1.5 opacity-70 hover:opacity-100"
      >
        <X aria-hidden className="size-3.5" />
      </button>
    </span>
  );
}
