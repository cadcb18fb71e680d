import type { ReactNode } from "react";
import { Button, Dialog } from "@/components/ui";

export function DeletedDialog({ id, onAnswer }: { id: string; onAnswer: (again?: true) => void }): ReactNode {
  return (
    <Dialog
      title={`${id} was deleted meanwhile`}
      description="You can create it again as you have it here, with your changes. Edges that were deleted with it come back only if you restore it from its history."
      onClose={() => onAnswer()}
      footer={
        <>
          <Button onClick={() => onAnswer()}>Cancel</Button>
          <Button variant="primary" onClick={() => onAnswer(true)}>
            Create again
          </Button>
        </>
      }
    />
  );
}
