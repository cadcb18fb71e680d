import type { ReactNode } from "react";
import { Button, Dialog } from "@/components/ui";

interface NothingToCreateProps {
  title: string;
  onClose: () => void;
  /** What to do instead. */
  children: ReactNode;
}

export function NothingToCreate({ title, onClose, children }: NothingToCreateProps): ReactNode {
  return (
    <Dialog
      title={title}
      description={children}
      onClose={onClose}
      footer={<Button onClick={onClose}>OK</Button>}
    />
  );
}
