import { useMutation } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from "react";
import { useSubmitChanges } from "@/components/changes/use-submit-changes";
import { Button, Checkbox, Dialog, FailureNotice, Notice, Segmented } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { CellChanges } from "@/components/ui/documents/cell-changes";
import type { CellChange } from "@/lib/domain/changes/cell-change";
import type { Conflict } from "@/lib/domain/changes/change";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { definitionFor } from "@/lib/domain/changes/definitions";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { nameOf } from "@/lib/domain/changes/name-of";
import { planBlock, withConflicts, type PlannedCell, type WantedRow } from "@/lib/domain/table/block-plan";
import type { DecimalSign } from "@/lib/domain/table/cell-value";
import { countOf } from "@/lib/domain/text/format";

/** A change to many cells. */
export interface Block {
  kind: "paste" | "fill" | "clear";
  rows: (decimal: DecimalSign) => WantedRow[];
  /** The likely sign, where pasted numbers hold a point or a comma. */
  decimal?: DecimalSign;
  hadHeading?: boolean;
}

const WORDS = {
  paste: { verb: "Paste", done: "Pasted" },
  fill: { verb: "Fill", done: "Filled" },
  clear: { verb: "Clear", done: "Cleared" },
};

function rowName(document: StoredDocument | undefined, row: number): string {
  return document ? nameOf(document) : `New, from row ${row + 1}`;
}

/** Shows what a block will change and what it cannot, and writes it as one entry. A fill asks only if it must. */
export function BlockDialog({
  shape,
  block,
  onClose,
}: {
  shape: CollectionShape;
  block: Block;
  onClose: () => void;
}): ReactNode {
  const { graphs } = useDatabase();
  const submit = useSubmitChanges();
  const [decimal, setDecimal] = useState(block.decimal ?? ".");
  const [adding, setAdding] = useState(true);
  const [overwriting, setOverwriting] = useState(false);
  const [conflicts, setConflicts] = useState(new Map<number, Conflict>());
  const wanted = useMemo(() => block.rows(decimal), [block, decimal]);
  const plan = useMemo(() => {
    const rows = wanted.map((row, at) =>
      row.document || adding
        ? withConflicts(row, conflicts.get(at), overwriting)
        : { ...row, problem: "It lies past the last row." },
    );
    return planBlock(shape, definitionFor(graphs, shape.name), rows);
  }, [shape, graphs, wanted, adding, conflicts, overwriting]);
  const { verb, done } = WORDS[block.kind];
  const cells = countOf(plan.changed.length, "cell");

  const saving = useMutation({
    async mutationFn() {
      const label = `${done} ${cells} in ${shape.name}`;
      const outcome = await submit({ changes: plan.changes, label }, label);
      if (outcome.status !== "conflict") return onClose();
      const rows = [...new Set(plan.changed.map(({ row }) => row))];
      setConflicts(
        new Map([...conflicts, ...outcome.conflicts.map((one) => [rows[one.index]!, one] as const)]),
      );
      setOverwriting(false);
    },
  });
  const [atOnce] = useState(block.kind === "fill" && plan.refused.length === 0 && plan.changes.length > 0);
  const start = useEffectEvent(() => atOnce && saving.mutate());
  useEffect(() => void start(), []);
  if (atOnce && conflicts.size === 0 && !saving.error) return null;

  const beyond = wanted.filter(({ document }) => !document).length;
  const blocked = plan.changes.length === 0 && "No cell would change.";
  const listed = (planned: PlannedCell[]): CellChange[] =>
    planned.map(({ document, row, name = "", from, value, problem }) => ({
      document: rowName(document, row),
      attribute: name,
      from,
      to: value,
      problem,
    }));
  return (
    <Dialog
      size="lg"
      title={`${verb} ${countOf(wanted.length, "row")}`}
      description={`${cells} will change${plan.refused.length > 0 ? `, and ${plan.refused.length} cannot` : ""}.${block.hadHeading ? " The first row holds the columns' names, and is left out." : ""}`}
      onClose={onClose}
      onSubmit={() => !blocked && !saving.isPending && saving.mutate()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button autoFocus type="submit" variant="primary" busy={saving.isPending} disabledReason={blocked}>
            {verb} {cells}
          </Button>
        </>
      }
    >
      {conflicts.size > 0 && (
        <Notice tone="warning">
          Nothing was changed yet, as {countOf(conflicts.size, "row")} could not be written as shown. Check
          the list again.
        </Notice>
      )}
      <div className="flex shrink-0 flex-wrap items-center gap-x-5 gap-y-2 empty:hidden">
        {block.decimal && (
          <span className="flex items-center gap-2">
            Numbers are written like
            <Segmented
              label="Decimal sign"
              value={decimal}
              onChange={setDecimal}
              options={[
                { value: ".", label: "1,234.5" },
                { value: ",", label: "1.234,5" },
              ]}
            />
          </span>
        )}
        {beyond > 0 && (
          <Checkbox
            label={`Create ${countOf(beyond, shape.type)} for what lies past the last row`}
            checked={adding}
            onChange={({ target }) => setAdding(target.checked)}
          />
        )}
        {[...conflicts.values()].some(({ clashes }) => clashes.length > 0) && (
          <Checkbox
            label="Overwrite what someone else has changed"
            checked={overwriting}
            onChange={({ target }) => setOverwriting(target.checked)}
          />
        )}
      </div>
      <CellChanges
        title="Cannot change"
        changes={listed(plan.refused.slice(0, 100))}
        total={plan.refused.length}
      />
      <CellChanges
        title="Will change"
        changes={listed(plan.changed.slice(0, 100))}
        total={plan.changed.length}
      />
      <FailureNotice error={saving.error} />
    </Dialog>
  );
}
