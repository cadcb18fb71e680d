import { Sparkles } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui";
import { CleanDialog, type CleanTarget } from "./clean-dialog";

interface CleanButtonProps extends Pick<ComponentProps<typeof Button>, "size" | "disabledReason"> {
  /** Asked at the click. */
  target: () => CleanTarget;
}

export function CleanButton({ target, ...button }: CleanButtonProps): ReactNode {
  const [open, setOpen] = useState<CleanTarget>();
  return (
    <>
      <Button {...button} icon={<Sparkles />} onClick={() => setOpen(target())}>
        Clean
      </Button>
      {open && <CleanDialog target={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
