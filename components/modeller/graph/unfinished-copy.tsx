"use client";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { unfinishedCopy, type CopyRequest } from "@/lib/domain/model/copy-mark";
import { useDraft } from "../draft/draft-context";
import { CopyDialog } from "./copy-dialog";

/** Shown on a graph whose copying was cut short. */
export function UnfinishedCopy(): ReactNode {
  const { live, editDisabledReason } = useDraft();
  const [finishing, setFinishing] = useState<CopyRequest>();
  const request = unfinishedCopy(live);
  return (
    <>
      {request && (
        <Notice
          tone="warning"
          className="rounded-none"
          action={
            <Button size="sm" disabledReason={editDisabledReason} onClick={() => setFinishing(request)}>
              Finish the copy…
            </Button>
          }
        >
          This is an unfinished copy of {request.source}: it may lack documents, indexes and rules.
        </Notice>
      )}
      {finishing && <CopyDialog initial={finishing} resuming onClose={() => setFinishing(undefined)} />}
    </>
  );
}
