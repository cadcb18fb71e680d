import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";

export function Spinner(): ReactNode {
  return <LoaderCircle aria-hidden className="animate-spin" />;
}

/** Fills the place of what is on its way. */
export function Loading({ label = "Loading…" }: { label?: string }): ReactNode {
  return (
    <p
      aria-live="polite"
      className="flex h-full min-h-24 flex-1 items-center justify-center gap-2 text-muted"
    >
      <Spinner /> {label}
    </p>
  );
}
