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

export function DifferenceItem({
  item,
  selected,
  onRemove,
}: {
  item: ReviewItem;
  selected: boolean;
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
      <div className="flex flex-col gap-2 pr-2 empty:hidden">
        {!follows && edits.length > 0 && <EditList edits={edits} />}
        {leavesEdges && <p className="text-xs text-warning-ink">Its edges stay, and will dangle.</p>}
        {conflict && (
          <div className="mb-1 flex flex-col gap-1 rounded-md border border-danger-ink/40 px-2 py-1.5">
            <p className="text-xs wrap-anywhere">
              <strong className="text-danger-ink">Conflict:</strong> {kind === "added" ? "this" : id}{" "}
              {CONFLICT_WORDS[conflict.reason]}.{conflict.detail && ` ${conflict.detail}`}
            </p>
            {conflict.theirs.length > 0 && <EditList edits={conflict.theirs} />}
          </div>
        )}
      </div>
    </li>
  );
}
