import { Eraser, PencilLine, Sparkles, Trash2, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { MergeButton } from "@/components/curation/merge/merge-button";
import { DeleteDocumentsDialog } from "@/components/editor/delete-documents-dialog";
import { Button, IconButton } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { BulkOperation } from "@/lib/domain/table/bulk-operation";
import type { TableRow } from "@/lib/domain/table/table-row";
import type { Matching } from "@/lib/domain/table/table-view";
import { formatNumber } from "@/lib/domain/text/format";
import { BulkDialog } from "./bulk-dialog";

interface SelectionBarProps {
  shape: CollectionShape;
  matching: Matching;
  /** How many match. */
  count: number | undefined;
  selected: TableRow[] | "all";
  onSelectAll: () => void;
  onClean: () => void;
  onClear: () => void;
}

/** Takes the toolbar's place while rows are selected. */
export function SelectionBar({
  shape,
  matching,
  count,
  selected,
  onSelectAll,
  onClean,
  onClear,
}: SelectionBarProps): ReactNode {
  const [kind, setKind] = useState<BulkOperation["kind"]>();
  const blocked = useEditDisabledReason()(shape.name);
  const chosen = selected === "all" ? undefined : selected.map(({ document }) => document);
  const all = count === undefined ? "all" : `all ${formatNumber(count)}`;
  const close = (): void => setKind(undefined);
  return (
    <div className="flex min-h-12 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b bg-accent-soft py-2 pr-3 pl-1">
      <IconButton size="sm" label="Clear the selection" icon={<X />} onClick={onClear} />
      <span aria-live="polite" className="font-medium first-letter:uppercase">
        {chosen ? formatNumber(chosen.length) : all} selected
      </span>
      {chosen && chosen.length !== count && (
        <button type="button" className="link" onClick={onSelectAll}>
          Select {all} {matching.filter.length > 0 && "that match"}
        </button>
      )}
      <div className="ml-auto flex gap-1.5">
        {chosen && shape.type === "document" && (
          <MergeButton ids={chosen.map(({ _id }) => _id)} onMerged={onClear} />
        )}
        <Button size="sm" icon={<Sparkles />} disabledReason={blocked} onClick={onClean}>
          Clean
        </Button>
        <Button size="sm" icon={<PencilLine />} disabledReason={blocked} onClick={() => setKind("set")}>
          Set attribute
        </Button>
        <Button size="sm" icon={<Eraser />} disabledReason={blocked} onClick={() => setKind("remove")}>
          Remove attribute
        </Button>
        <Button
          size="sm"
          variant="danger-quiet"
          icon={<Trash2 />}
          disabledReason={blocked}
          onClick={() => setKind("delete")}
        >
          Delete rows
        </Button>
      </div>
      {kind === "delete" && chosen ? (
        <DeleteDocumentsDialog
          ids={chosen.map(({ _id }) => _id)}
          seen={chosen.map(({ _id, _key, _rev }) => ({ _id, _key, _rev }))}
          onChanged={onClear}
          onClose={close}
        />
      ) : (
        kind && (
          <BulkDialog
            kind={kind}
            shape={shape}
            chosen={chosen}
            matching={matching}
            onDone={onClear}
            onClose={close}
          />
        )
      )}
    </div>
  );
}
