import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";

interface ConfirmEmptyingProps {
  collections: string[];
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmEmptying({ collections, onConfirm, onClose }: ConfirmEmptyingProps): ReactNode {
  const counts = useRead("counts", {}).data?.filter(([name]) => collections.includes(name));
  const lost = counts
    ? countOf(
        counts.reduce((sum, [, count]) => sum + count, 0),
        "document",
      )
    : "the documents there";
  return (
    <FormDialog
      destructive
      title={`Empty ${collections.join(" and ")} first?`}
      description={`This deletes ${lost}, and cannot be undone. Indexes stay.`}
      typeToConfirm={collections[0]}
      submitLabel="Empty and import"
      onSubmit={onConfirm}
      onClose={onClose}
    />
  );
}
