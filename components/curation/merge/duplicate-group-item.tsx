import { Combine } from "lucide-react";
import { use, useState, type ReactNode } from "react";
import { ChangeCollector } from "@/components/changes/use-submit-changes";
import { Badge, Button, Checkbox } from "@/components/ui";
import { DocumentLink } from "@/components/ui/documents/document-link";
import type { DuplicateGroup } from "@/lib/api/curation";
import { formatNumber } from "@/lib/domain/text/format";
import { MergeDialog } from "./merge-dialog";

export function DuplicateGroupItem({ group: { count, vertices } }: { group: DuplicateGroup }): ReactNode {
  const proposing = Boolean(use(ChangeCollector));
  const [spared, setSpared] = useState<string[]>([]);
  const [open, setOpen] = useState(false);
  const [done, setDone] = useState<"Merged" | "Proposed">();
  const ids = vertices.map(({ id }) => id).filter((id) => !spared.includes(id));
  return (
    <li className="flex items-center gap-4 px-4 py-2.5">
      <div className="flex min-w-0 flex-1 flex-col gap-1">
        {vertices.map(({ id, values }) => (
          <div key={id} className="grid grid-cols-[minmax(0,3fr)_minmax(0,2fr)] gap-3">
            <Checkbox
              label={<span className="wrap-anywhere whitespace-pre-wrap">{values.join(" · ")}</span>}
              aria-label={`Include ${id}`}
              disabled={Boolean(done)}
              checked={ids.includes(id)}
              onChange={({ target }) =>
                setSpared(target.checked ? spared.filter((one) => one !== id) : [...spared, id])
              }
            />
            <span className="text-muted">
              <DocumentLink id={id} />
            </span>
          </div>
        ))}
        {count > vertices.length && (
          <p className="pl-5.5 text-xs text-muted">
            and {formatNumber(count - vertices.length)} more, for a later merge
          </p>
        )}
      </div>
      <div className="flex w-28 justify-end">
        {done ? (
          <Badge tone="success">{done}</Badge>
        ) : (
          <Button
            size="sm"
            icon={<Combine />}
            disabledReason={ids.length < 2 && "Include at least two."}
            onClick={() => setOpen(true)}
          >
            Compare…
          </Button>
        )}
      </div>
      {open && (
        <MergeDialog
          ids={ids}
          onChanged={() => setDone(undefined)}
          onMerged={() => setDone(proposing ? "Proposed" : "Merged")}
          onClose={() => setOpen(false)}
        />
      )}
    </li>
  );
}
