import { useMutation } from "@tanstack/react-query";
import clsx from "clsx";
import { Combine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useIsProposing } from "@/components/changes/bypass-notice";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Badge, Button, Checkbox, Table, toastFailure } from "@/components/ui";
import { useAction } from "@/components/ui/client";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { SpacedText } from "@/components/ui/documents/spaced-text";
import * as actions from "@/lib/api/curation-actions";
import { splitId } from "@/lib/domain/changes/document";
import type { ListedGroup } from "@/lib/domain/curation/duplicates";
import { TEAM } from "@/lib/domain/team/team-collections";
import { formatNumber } from "@/lib/domain/text/format";
import { MergeDialog } from "./merge-dialog";

export interface GroupState {
  /** The vertices that the user has taken out of it. */
  spared?: string[];
  done?: "Merged" | "Proposed" | "Not a duplicate";
  /** Why a merge of many left it. */
  reason?: string;
}

interface GroupItemProps {
  group: ListedGroup;
  attributes: string[];
  state: GroupState;
  onChange: (change: GroupState) => void;
}

export function includedIn({ vertices }: ListedGroup, { spared = [] }: GroupState): string[] {
  return vertices.map(({ id }) => id).filter((id) => !spared.includes(id));
}

export function DuplicateGroupItem({ group, attributes, state, onChange }: GroupItemProps): ReactNode {
  const { count, vertices, shared } = group;
  const { spared = [], done, reason } = state;
  const [proposing, cannotDismiss] = [useIsProposing(), useTeamDisabledReason(TEAM.shared, "write")];
  const [open, setOpen] = useState(false);
  const ids = includedIn(group, state);
  const dismissDuplicates = useAction(actions.dismissDuplicates, { background: true });
  const dismissing = useMutation({
    mutationFn: (dismissed: boolean) => dismissDuplicates({ ids, dismissed }),
    onSuccess: (_, dismissed) => onChange({ done: dismissed ? "Not a duplicate" : undefined }),
    onError: toastFailure,
  });
  const differs = (at: number): boolean =>
    vertices.some(({ values }) => values[at] !== vertices[0]!.values[at]);
  const [places, tooFew] = [[...attributes.keys()], ids.length < 2 && "Include at least two."];
  // With few attributes there is room for all, and the equal ones say what the vertices are.
  const compared = places.length <= 3 || !places.some(differs) ? places.slice(0, 3) : places.filter(differs);
  const equal = places.filter((at) => !compared.includes(at) && vertices[0]!.values[at]);

  return (
    <li className={clsx("flex items-start gap-4 px-4 py-2.5", done && "text-muted")}>
      <div className="flex min-w-0 flex-1 flex-col gap-1.5">
        <Table
          aria-label={`Values of ${vertices.map(({ id }) => id).join(", ")}`}
          className="table-fixed"
          rows={vertices}
          labelOf={({ id }) => id}
          columns={[
            {
              heading: "Vertex",
              headingClassName: "w-40",
              rowHeader: true,
              cell: ({ id }) => (
                <Checkbox
                  label={<DocumentLink id={id}>{splitId(id).key}</DocumentLink>}
                  aria-label={`Include ${id}`}
                  disabled={Boolean(done)}
                  checked={ids.includes(id)}
                  onChange={({ target }) =>
                    onChange({
                      spared: target.checked ? spared.filter((one) => one !== id) : [...spared, id],
                    })
                  }
                />
              ),
            },
            ...compared.map((at) => ({
              heading: attributes[at]!,
              cell: ({ values }: ListedGroup["vertices"][number]) => (
                <span
                  className={clsx(
                    "wrap-anywhere whitespace-pre-wrap",
                    differs(at) && "rounded-sm bg-warning-soft px-1",
                  )}
                >
                  <SpacedText text={values[at] || "–"} />
                </span>
              ),
            })),
          ]}
        />
        {equal.length > 0 && (
          <p className="line-clamp-2 text-xs wrap-anywhere text-muted">
            Equal: {equal.map((at) => vertices[0]!.values[at]).join(" · ")}
          </p>
        )}
        {shared.length > 0 && (
          <p className="flex flex-wrap gap-x-2 text-xs text-muted">
            Shared neighbours:
            {shared.map(({ id, caption }) => (
              <DocumentLink key={id} id={id}>
                {caption}
              </DocumentLink>
            ))}
          </p>
        )}
        {count > vertices.length && (
          <p className="text-xs text-muted">
            and {formatNumber(count - vertices.length)} more, for a later merge
          </p>
        )}
        {reason && !done && <p className="text-xs text-warning-ink">{reason}</p>}
      </div>
      <div className="flex w-30 shrink-0 flex-col items-end gap-1 pt-1">
        {done ? (
          <Badge tone={done === "Not a duplicate" ? "neutral" : "success"}>{done}</Badge>
        ) : (
          <Button size="sm" icon={<Combine />} disabledReason={tooFew} onClick={() => setOpen(true)}>
            Compare…
          </Button>
        )}
        {(!done || done === "Not a duplicate") && (
          <Button
            size="sm"
            variant="ghost"
            busy={dismissing.isPending}
            disabledReason={cannotDismiss || tooFew}
            onClick={() => dismissing.mutate(!done)}
          >
            {done ? "Take that back" : "Not a duplicate"}
          </Button>
        )}
      </div>
      {open && (
        <MergeDialog
          ids={ids}
          onChanged={() => onChange({ done: undefined })}
          onMerged={() => onChange({ done: proposing ? "Proposed" : "Merged" })}
          onClose={() => setOpen(false)}
        />
      )}
    </li>
  );
}
