import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Button, Notice, toastFailure } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import type { Review, ReviewItem } from "@/lib/domain/proposals/review";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { DifferenceItem } from "./difference-item";

const PAGE_SIZE = 50;

export function DifferenceList({ review, selected }: { review: Review; selected?: string }): ReactNode {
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
    <div className="flex flex-col gap-3 p-3">
      {conflicting.length > 0 && (
        <Notice
          tone="danger"
          action={takeOut(conflicting.length > 1 ? "Take them out" : "Take it out", conflicting)}
        >
          The data has overtaken {countOf(conflicting.length, "change")}.{" "}
          {mayEdit ? "Make" : `${review.author} must make`} {conflicting.length > 1 ? "them" : "it"} again, or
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
                  <h2 className="truncate text-xs font-medium">{label}</h2>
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
    </div>
  );
}
