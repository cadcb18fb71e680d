import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui";
import { useRead, useStructureDisabledReason } from "@/components/ui/client";
import { UnfinishedNotice } from "@/components/work/unfinished-notice";
import { copyRequestSchema, type CopyRequest } from "@/lib/domain/model/copy-request";
import { markedCopy } from "@/lib/domain/work/released-work";
import { useDraft } from "../draft/draft-context";
import { CopyDialog } from "./copy-dialog";

/** Shown on a graph whose copying was cut short. */
export function UnfinishedCopy(): ReactNode {
  const { live } = useDraft();
  const lacksRight = useStructureDisabledReason();
  const [finishing, setFinishing] = useState<CopyRequest>();
  const work = useRead("work/unfinished", {}).data?.find(
    ({ kind, input }) => kind === "copy" && copyRequestSchema.parse(input).name === live.graph?.name,
  );
  const request = work ? copyRequestSchema.parse(work.input) : markedCopy(live)?.input;
  return (
    <>
      {request && (
        <UnfinishedNotice
          title={`This is an unfinished copy of ${request.source}: it may lack documents, indexes and rules.`}
          work={work}
          className="rounded-none"
          action={
            <Button size="sm" disabledReason={lacksRight} onClick={() => setFinishing(request)}>
              Finish the copy…
            </Button>
          }
        />
      )}
      {finishing && <CopyDialog initial={finishing} resuming onClose={() => setFinishing(undefined)} />}
    </>
  );
}
