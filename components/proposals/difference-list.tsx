import { useMutation } from "@tanstack/react-query";
import { useMemo, useState, type ReactNode } from "react";
import { Badge, Button, Notice, toastFailure } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import { splitId } from "@/lib/domain/changes/document";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Review, ReviewItem } from "@/lib/domain/proposals/review";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { DifferenceItem } from "./difference-item";
import { ITEM_LOOKS } from "./item-looks";
import { PartNotices } from "./part-notices";
import { ResolveButton } from "./resolve-button";
import type { Choice } from "./use-choice";
import { useOwnProposalDisabledReason, useReviewDisabledReason } from "./use-reviewer";

const PAGE_SIZE = 50;

const effectOf = ({ id, kind, edits }: ReviewItem): string =>
  stringifyJson([
    kind,
    kind === "added" ? splitId(id).collection : id,
    kind === "removed" || edits.map(({ path, to }) => ({ path, to })),
  ]);

/** The page follows the proposal, so a reviewer is told of what they have not read yet. */
function useIsAmended({ parts }: Review): boolean {
  const changes = useMemo(
    () =>
      parts
        .flatMap(({ items }) => items)
        .filter(({ follows }) => !follows)
        .map(effectOf),
    [parts],
  );
  const [first] = useState(() => new Set(changes));
  return changes.some((effect) => !first.has(effect));
}

function Counts({ items }: { items: ReviewItem[] }): ReactNode {
  return Object.entries(ITEM_LOOKS).map(([kind, { tone, word }]) => {
    const count = items.filter((item) => item.kind === kind).length;
    return (
      count > 0 && (
        <Badge key={kind} tone={tone}>
          {formatNumber(count)} {word.toLowerCase()}
        </Badge>
      )
    );
  });
}

export function DifferenceList({
  review,
  choice,
  selected,
}: {
  review: Review;
  choice: Choice;
  selected?: string;
}): ReactNode {
  const { user } = useDatabase();
  const removeProposed = useAction(actions.removeProposed);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const removing = useMutation({
    mutationFn: (items: ReviewItem[]) =>
      removeProposed({ key: review._key, rev: review._rev, indexes: items.map(({ index }) => index) }),
    onError: toastFailure,
  });
  const mayEdit = review.status === "open" && review.author === user;
  const all = review.parts.flatMap(({ items }) => items);
  const reasons = [useReviewDisabledReason(), useOwnProposalDisabledReason(review.author)];
  const mayChoose = review.status === "open" && !reasons.some(Boolean) && all.some(({ index }) => index > 0);
  const isAmended = useIsAmended(review) && review.status === "open" && !mayEdit;
  const conflicting = all.filter(({ conflict }) => conflict);
  const shown = new Set([
    ...all.slice(0, limit),
    ...conflicting.slice(0, limit),
    ...all.filter(({ id }) => id === selected),
  ]);
  const takeOut = (label: string, items: ReviewItem[]): ReactNode =>
    mayEdit && (
      <Button size="sm" variant="ghost" busy={removing.isPending} onClick={() => removing.mutate(items)}>
        {label}
      </Button>
    );
  return (
    <section aria-label="Differences" className="mx-auto flex max-w-5xl flex-col gap-3 p-4">
      <div className="flex min-h-7 flex-wrap items-center gap-2">
        <h2 className="mr-1 text-base font-semibold">Differences</h2>
        <Counts items={all} />
        {mayChoose && (
          <Button
            size="sm"
            variant="ghost"
            className="ml-auto"
            onClick={() => choice.set(all, !all.some(choice.has))}
          >
            {all.some(choice.has) ? "Untick all" : "Tick all"}
          </Button>
        )}
      </div>
      {mayChoose && (
        <p className="-mt-2 text-xs text-muted">
          Untick what you do not approve. Changes that depend on each other go together.
        </p>
      )}
      <PartNotices review={review} />
      {isAmended && (
        <Notice tone="warning">{review.author} has changed this proposal since you opened it.</Notice>
      )}
      {conflicting.length > 0 && (
        <Notice
          tone="danger"
          action={takeOut(conflicting.length > 1 ? "Take them out" : "Take it out", conflicting)}
        >
          The data has overtaken {countOf(conflicting.length, "change")}.{" "}
          {mayEdit ? "Resolve" : `${review.author} must resolve`} {conflicting.length > 1 ? "them" : "it"}, or
          take {conflicting.length > 1 ? "them" : "it"} out.
        </Notice>
      )}
      {review.obstacle && <Notice tone="danger">This cannot be applied. {review.obstacle.message}</Notice>}
      {all.length === 0 && <p className="text-muted">This proposal holds no changes.</p>}
      {review.parts.map(
        ({ label, items }, place) =>
          items.some((item) => shown.has(item)) && (
            <section key={place} aria-label={label} className="card">
              {label && (
                <div className="flex min-h-8 items-center justify-between gap-2 rounded-t-lg border-b bg-frame pr-1 pl-3">
                  <h3 className="truncate text-xs font-medium">{label}</h3>
                  {takeOut("Take out", items)}
                </div>
              )}
              <ul className="divide-y">
                {items
                  .filter((item) => shown.has(item))
                  .map((item) => (
                    <DifferenceItem
                      key={`${item.index} ${item.id}`}
                      item={item}
                      selected={item.id === selected}
                      choice={mayChoose ? choice : undefined}
                      resolve={
                        mayEdit &&
                        Boolean(item.conflict?.theirs.length) && (
                          <ResolveButton proposal={review._key} item={item} />
                        )
                      }
                      onRemove={mayEdit && !item.follows ? () => removing.mutate([item]) : undefined}
                    />
                  ))}
              </ul>
            </section>
          ),
      )}
      {all.length > shown.size && (
        <Button className="self-center" onClick={() => setLimit(limit * 2)}>
          Show more ({formatNumber(all.length - shown.size)} left)
        </Button>
      )}
    </section>
  );
}
