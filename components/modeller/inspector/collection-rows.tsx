import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { annotatedName } from "@/lib/domain/model/annotations/model-annotations";
import { storedAs } from "@/lib/domain/model/live-state";
import { definitionsUsing, findByName, type CollectionModel } from "@/lib/domain/model/model";
import { describeEnds } from "@/lib/domain/model/plan/describe-step";
import { formatNumber } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";
import { draftStatus } from "../draft/draft-status";
import { useDraftLook } from "../draft/use-draft-look";

interface CollectionRowsProps {
  collections: CollectionModel[];
  /** Shown when there are none. */
  empty: string;
  /** The row that takes the focus when the list appears. */
  focused?: string;
  onSelect: (name: string) => void;
}

export function CollectionRows({ collections, empty, focused, onSelect }: CollectionRowsProps): ReactNode {
  const state = useDraft();
  const lookOf = useDraftLook();
  const annotations = useAnnotations().collections;
  if (collections.length === 0) return <p className="text-muted">{empty}</p>;
  return (
    <ul className="-mx-1.5">
      {collections.map((collection) => {
        const { name, type } = collection;
        const [status, count] = [draftStatus(state, collection), storedAs(state.live, collection)?.count];
        const orphan = definitionsUsing(state.model, name).length === 0 && "Orphan: in no edge definition";
        const detail = type === "edge" ? describeEnds(collection) : orphan;
        const description = findByName(annotations, annotatedName(state.live, collection))?.description;
        return (
          <li key={name} aria-label={name}>
            <button
              type="button"
              autoFocus={name === focused}
              onClick={() => onSelect(name)}
              className="flex w-full items-center gap-2 rounded-md px-1.5 py-1.5 text-left hover:bg-subtle"
            >
              <LookIcon {...lookOf(name)} />
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{name}</span>{" "}
                {description && <span className="line-clamp-2 text-xs wrap-anywhere">{description}</span>}{" "}
                {detail && <span className="block text-xs wrap-anywhere text-muted">{detail}</span>}
              </span>{" "}
              {status && <Badge tone="accent">{status}</Badge>}{" "}
              {count !== undefined && (
                <span className="text-xs text-muted tabular-nums">
                  {count === null ? "No access" : formatNumber(count)}
                </span>
              )}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
