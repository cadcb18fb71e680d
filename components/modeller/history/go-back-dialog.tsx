import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { FormDialog, Notice, ReadView } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { withRevision } from "@/lib/domain/model/model-draft";
import { countOf } from "@/lib/domain/text/format";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useStoredDraft } from "../draft/use-stored-draft";

export function GoBackDialog({
  graph,
  entry,
  onClose,
}: {
  graph: string;
  entry: string;
  onClose: () => void;
}): ReactNode {
  const { database } = useDatabase();
  const router = useRouter();
  const [draft, changeDraft] = useStoredDraft({ graph });
  const read = useRead("model/way-back", { graph, key: entry }, { fresh: true });

  function open(): void {
    changeDraft((current) => withRevision(current, read.data!));
    router.push(graphAddress(database, graph, "model", { review: 1 }));
  }

  return (
    <FormDialog
      title="Go back to this version"
      description="It becomes a draft, which you review and apply like any other. Edits to documents since then stay."
      submitLabel="Review the way back"
      disabledReason={!read.data && "It is still being worked out."}
      onSubmit={open}
      onClose={onClose}
    >
      <ReadView read={read}>
        {({ model, origin }) => {
          const undone = model.migrations?.filter(({ op }) => op === "undo").length ?? 0;
          return (
            <>
              {undone > 0 && <p>It undoes {countOf(undone, "migration")}.</p>}
              {origin?.losses.map((loss) => (
                <Notice key={loss} tone="warning">
                  {loss}
                </Notice>
              ))}
              {origin?.losses.length === 0 && (
                <Notice tone="success">Nothing was lost since this version.</Notice>
              )}
              {draft.done[0] && <Notice>It takes the place of your draft, which Undo brings back.</Notice>}
            </>
          );
        }}
      </ReadView>
    </FormDialog>
  );
}
