import { Combine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui";
import { MAX_MERGED } from "@/lib/domain/curation/merge";
import { MergeDialog } from "./merge-dialog";

/** For a selection of vertices. It is absent while they are too few or too many to merge. */
export function MergeButton({ ids, onMerged }: { ids: string[]; onMerged: () => void }): ReactNode {
  const [open, setOpen] = useState<string[]>();
  return (
    <>
      {ids.length > 1 && ids.length <= MAX_MERGED && (
        <Button size="sm" icon={<Combine />} onClick={() => setOpen(ids)}>
          Merge
        </Button>
      )}
      {open && <MergeDialog ids={open} onMerged={onMerged} onClose={() => setOpen(undefined)} />}
    </>
  );
}
