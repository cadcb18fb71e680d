import clsx from "clsx";
import { X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { Badge, IconButton } from "@/components/ui";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { EditList } from "@/components/ui/documents/edit-list";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { CONFLICT_WORDS } from "@/lib/domain/proposals/conflict-words";
import type { ReviewItem } from "@/lib/domain/proposals/review";
import { ITEM_LOOKS } from "./item-looks";
import type { Choice } from "./use-choice";

export function DifferenceItem({
  item,
  selected,
  choice,
  resolve,
  onRemove,
}: {
  item: ReviewItem;
  selected: boolean;
  /** For a reviewer. */
  choice?: Choice;
  /** The button that settles its conflict. */
  resolve?: ReactNode;
  onRemove?: () => void;
}): ReactNode {
  const { id, caption, kind, edits, follows, leavesEdges, conflict } = item;
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => void (selected && element.current?.scrollIntoView({ block: "nearest" })), [selected]);
  return (
    <li
      ref={element}
      aria-label={caption}
      className={clsx(
        "flex flex-col gap-1 py-1.5 pr-1 pl-3",
        selected && "rounded-lg ring-2 ring-accent-ink",
      )}
    >
      <div className="flex min-h-7 items-center gap-2">
        {choice && (
          <input
            type="checkbox"
            aria-label={`Approve ${caption}`}
            className={clsx("size-3.5 shrink-0 accent-accent", follows && "invisible")}
            checked={choice.has(item)}
            disabled={choice.isBlocked(item)}
            onChange={({ target }) => choice.set([item], target.checked)}
          />
        )}
        <Badge tone={ITEM_LOOKS[kind].tone}>{ITEM_LOOKS[kind].word}</Badge>
        <div className="flex min-w-0 flex-1 items-center gap-1.5 font-medium">
          {kind === "added" ? (
            <>
              <IdIcon id={id} />
              <span className="truncate" title={id}>
                {caption}
              </span>
            </>
          ) : (
            <DocumentLink id={id}>{caption}</DocumentLink>
          )}
        </div>
        {follows && <span className="shrink-0 pr-2 text-xs text-muted">with its vertex</span>}
        {onRemove && <IconButton size="sm" label="Take this change out" icon={<X />} onClick={onRemove} />}
      </div>
      <div className={clsx("flex flex-col gap-2 pr-2 pb-1 empty:hidden", choice && "pl-5.5")}>
        {!follows && edits.length > 0 && <EditList edits={edits} />}
        {leavesEdges && <p className="text-xs text-warning-ink">Its edges stay, and will dangle.</p>}
        {conflict && (
          <div className="mb-1 flex flex-col gap-1 rounded-md border border-danger-ink/40 px-2 py-1.5">
            <div className="flex items-center justify-between gap-2">
              <p className="text-xs wrap-anywhere">
                <strong className="text-danger-ink">Conflict:</strong> {kind === "added" ? "this" : id}{" "}
                {CONFLICT_WORDS[conflict.reason]}
                {conflict.by && `, by ${conflict.by}`}.{conflict.detail && ` ${conflict.detail}`}
              </p>
              {resolve}
            </div>
            {conflict.theirs.length > 0 && <EditList edits={conflict.theirs} />}
          </div>
        )}
      </div>
    </li>
  );
}
