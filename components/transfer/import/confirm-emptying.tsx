import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";

interface ConfirmEmptyingProps {
  /** Null for all that a dump holds. */
  collections: string[] | null;
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmEmptying({ collections, onConfirm, onClose }: ConfirmEmptyingProps): ReactNode {
  const { database } = useDatabase();
  const counts = useRead("counts", {}).data?.filter(([name]) => collections?.includes(name));
  const lost =
    collections && counts
      ? countOf(
          counts.reduce((sum, [, count]) => sum + count, 0),
          "document",
        )
      : "the documents there";
  return (
    <FormDialog
      destructive
      title={
        collections
          ? `Empty ${collections.join(" and ")} first?`
          : `Replace the dump's collections in ${database}?`
      }
      description={`This deletes ${lost}, and cannot be undone. Indexes stay.`}
      typeToConfirm={collections?.[0] ?? database}
      submitLabel="Empty and import"
      onSubmit={onConfirm}
      onClose={onClose}
    />
  );
}
