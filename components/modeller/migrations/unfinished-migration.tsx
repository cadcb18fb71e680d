import type { ReactNode } from "react";
import { Button } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { UnfinishedNotice } from "@/components/work/unfinished-notice";
import { sameJson } from "@/lib/domain/json/same-json";
import { revisionSchema, withRevision } from "@/lib/domain/model/model-draft";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { useDraft } from "../draft/draft-context";

/** Shown on a model whose migrations were cut short, to whoever opens it. */
export function UnfinishedMigration(): ReactNode {
  const { live, draft, changeDraft, editDisabledReason } = useDraft();
  const [found] = (useRead("work/unfinished", {}).data ?? []).flatMap((work) => {
    const revision = work.kind === "migration" ? revisionSchema.safeParse(work.input).data : undefined;
    const { graph, collections: [first] = [] } = revision?.model ?? {};
    const names = [first?.name, first?.renamedFrom];
    const isHere = graph
      ? graph.name === live.graph?.name
      : live.collections.some(({ name }) => names.includes(name));
    return revision && isHere ? { work, revision, isOwn: Boolean(graph) === Boolean(live.graph) } : [];
  });
  if (!found) return null;
  const { work, revision, isOwn } = found;
  const isOpen = sameJson(draft.done.at(-1)?.model, revision.model);
  const paused = live.collections.filter((collection) => collection.paused).map(({ name }) => name);
  return (
    <UnfinishedNotice
      title={`A migration is unfinished${paused[0] ? `, and the validation of ${listOf(paused)} is paused until it ends` : ""}.`}
      work={work}
      className="rounded-none"
      action={
        isOwn &&
        !isOpen && (
          <Button
            size="sm"
            disabledReason={editDisabledReason}
            onClick={() => changeDraft((current) => withRevision(current, revision))}
          >
            Open its draft
          </Button>
        )
      }
    >
      {isOpen && <p className="text-xs">Its draft is open. Review and apply it to finish.</p>}
      {!isOwn && <p className="text-xs">Finish it on the collection’s own settings page.</p>}
    </UnfinishedNotice>
  );
}
