"use client";
import { Download, Trash2, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { Badge, Button, FailureNotice, FormDialog, Section } from "@/components/ui";
import { useAction, useDatabase, useLongWork, useRead } from "@/components/ui/client";
import type { SafetyCopy } from "@/lib/api/transfer";
import * as actions from "@/lib/api/transfer-actions";
import { startDownload } from "../export/start-download";
import { RestoreDialog } from "./restore-dialog";

function PutBackDialog({
  copy: { id, holds },
  onClose,
}: {
  copy: SafetyCopy;
  onClose: () => void;
}): ReactNode {
  const work = useLongWork("safety-copies/restore");
  return (
    <RestoreDialog
      title="Put this safety copy back?"
      description={`It holds ${holds}. What it replaces goes into a new safety copy first, and all else stays as it is.`}
      submitLabel="Put back"
      work={work}
      onSubmit={() => void work.start({ id })}
      onClose={onClose}
    />
  );
}

function SafetyCopyRow({ copy }: { copy: SafetyCopy }): ReactNode {
  const { id, database, holds, folder, isMidway } = copy;
  const deleteSafetyCopy = useAction(actions.deleteSafetyCopy);
  const [dialog, setDialog] = useState<"put back" | "delete">();
  const close = (): void => setDialog(undefined);
  return (
    <li className="flex items-center gap-1 py-2 pr-1.5 pl-3">
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-x-2">
          <span className="font-medium">{holds}</span>
          <Byline {...copy} />
          {isMidway && <Badge tone="warning">Half restored</Badge>}
        </p>
        <p className="font-mono text-xs wrap-anywhere text-muted">{folder}</p>
      </div>
      <Button size="sm" variant="ghost" icon={<Undo2 />} onClick={() => setDialog("put back")}>
        Put back
      </Button>
      <Button
        size="sm"
        variant="ghost"
        icon={<Download />}
        onClick={() => startDownload(database, { format: "safety-copy", id })}
      >
        Download
      </Button>
      <Button size="sm" variant="danger-quiet" icon={<Trash2 />} onClick={() => setDialog("delete")}>
        Delete
      </Button>
      {dialog === "put back" && <PutBackDialog copy={copy} onClose={close} />}
      {dialog === "delete" && (
        <FormDialog
          destructive
          title="Delete this safety copy?"
          description={`What it holds (${holds}) can then no longer be put back.`}
          submitLabel="Delete safety copy"
          onSubmit={() => deleteSafetyCopy({ id })}
          onClose={close}
        />
      )}
    </li>
  );
}

function SafetyCopyList(): ReactNode {
  const { data: copies = [], error } = useRead("safety-copies", {});
  if (copies.length === 0) return <FailureNotice error={error} />;
  return (
    <Section
      title="Safety copies"
      description="What each restore replaced. They stay on the machine that runs Edgewise until you delete them."
    >
      <ul aria-label="Safety copies" className="card divide-y">
        {copies.map((copy) => (
          <SafetyCopyRow key={copy.id} copy={copy} />
        ))}
      </ul>
    </Section>
  );
}

export function SafetyCopies(): ReactNode {
  return useDatabase().access === "rw" && <SafetyCopyList />;
}
