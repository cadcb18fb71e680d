import type { ReactNode } from "react";
import { Button, Notice } from "@/components/ui";
import { nameOf } from "@/lib/domain/changes/name-of";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { countOf } from "@/lib/domain/text/format";
import type { CellSaves } from "./use-cell-saves";

export function FailedSaves({ failed, save, discard }: CellSaves): ReactNode {
  const [first, ...others] = failed;
  if (!first) return null;
  const { message, advice } = describeFailure(first.error);
  return (
    <Notice
      tone="danger"
      className="m-2 shrink-0"
      action={
        <>
          <Button size="sm" onClick={() => failed.forEach(save)}>
            Try again
          </Button>
          <Button size="sm" onClick={() => failed.forEach(discard)}>
            Discard
          </Button>
        </>
      }
    >
      Not saved: {first.name} of {nameOf(first.row.document)}
      {others.length > 0 && `, and ${countOf(others.length, "other cell")}`}.{" "}
      {message.replace(/^Not saved\. /, "")} <span className="text-muted">{advice}</span>
    </Notice>
  );
}
