import { useState, type ClipboardEvent } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { toast, toastFailure } from "@/components/ui";
import type { GridCursor } from "@/components/ui/grid/use-grid-cursor";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { getAttribute } from "@/lib/domain/json/exact-json";
import { pendingOf } from "@/lib/domain/proposals/pending";
import { planBlock, type WantedCell, type WantedRow } from "@/lib/domain/table/block-plan";
import { columnType, decimalSignIn } from "@/lib/domain/table/cell-value";
import { checkBlockSize, pastedCells, readPaste } from "@/lib/domain/table/paste";
import { isCutShort, type TableRow } from "@/lib/domain/table/table-row";
import type { Block } from "./block-dialog";
import { copyCells, fillClipboard, OWN_COPY } from "./copy-cells";
import { ownDecimalSign } from "./decimal-sign";
import type { CellSaves } from "./use-cell-saves";
import { useWholeDocuments } from "./use-whole-documents";

interface RangeInput {
  shape: CollectionShape;
  rows: TableRow[];
  names: string[];
  range: GridCursor["range"];
  /** Up to this many of the rows that follow those loaded. */
  readFurther: (count: number) => Promise<TableRow[]>;
  saves: CellSaves;
  disabledReason: string | false;
}

export interface RangeActions {
  copy: (event?: ClipboardEvent) => void;
  paste: (event: ClipboardEvent) => void;
  fillDown: () => void;
  clear: () => void;
  /** The changes that wait to be confirmed, oldest first. */
  blocks: (Block & { id: number })[];
  close: (block: Block) => void;
}

const SLOW_MS = 400;
let lastId = 0;

/** What can be done with the selected cells. */
export function useRangeActions({
  shape,
  rows,
  names,
  range,
  readFurther,
  saves,
  disabledReason,
}: RangeInput): RangeActions {
  const [blocks, setBlocks] = useState<RangeActions["blocks"]>([]);
  const readWhole = useWholeDocuments();
  const pending = usePendingChanges();
  const chosen = range.rows.map((at) => rows[at]!);
  const chosenNames = range.columns.map((at) => names[at]!);

  function wanted(document: StoredDocument | undefined, cells: WantedCell[]): WantedRow {
    const isRemoved = document && pendingOf(pending, document)?.kind === "removed";
    return { document, cells, problem: isRemoved ? "You have proposed to delete it." : undefined };
  }

  /** One cell that needs no explaining is saved like a typed one. */
  function open(block: Block): void {
    const [only, ...others] = block.rows(".");
    const isOneCell = only?.document && only.cells.length === 1 && others.length === 0 && !block.decimal;
    const plan = isOneCell && planBlock(shape, undefined, [only]);
    if (!plan || plan.refused.length > 0) {
      const id = ++lastId;
      return setBlocks((all) => [...all, { ...block, id }]);
    }
    for (const { document, name, value } of plan.changed)
      saves.save({ row: { document: document! }, name: name!, value });
  }

  function change(prepare: () => Promise<Block>): void {
    if (disabledReason) return void toast(disabledReason, { id: "fixed cell" });
    if (chosen.length === 0) return;
    const slow = setTimeout(() => toast.loading("Reading the rows…", { id: "reading rows" }), SLOW_MS);
    void prepare()
      .then(open)
      .catch(toastFailure)
      .finally(() => (clearTimeout(slow), toast.dismiss("reading rows")));
  }

  async function readRange(selected: TableRow[]): Promise<StoredDocument[]> {
    checkBlockSize(selected.length, selected.length * chosenNames.length);
    return readWhole(selected);
  }

  async function preparePaste(text: string, isOwn: boolean): Promise<Block> {
    const loaded = rows.map(({ document }) => document);
    const columns = names
      .slice(range.columns[0])
      .map((name) => ({ name, type: columnType(shape, name, loaded) }));
    const { block, hadHeading } = readPaste(text, columns, {
      rows: chosen.length,
      columns: chosenNames.length,
    });
    const targets = [...chosen, ...rows.slice(range.rows.at(-1)! + 1)].slice(0, block.length);
    const documents = await readWhole([...targets, ...(await readFurther(block.length - targets.length))]);
    const numbers = block.flatMap((texts) =>
      texts.filter((one, at) => columns[at]?.type === "number" && /\d[.,]\d/.test(one)),
    );
    return {
      kind: "paste",
      hadHeading,
      decimal: numbers.length > 0 && !isOwn ? (decimalSignIn(numbers) ?? ownDecimalSign()) : undefined,
      rows: (decimal) =>
        block.map((texts, at) => wanted(documents[at], pastedCells(texts, columns, documents[at], decimal))),
    };
  }

  function setAll(kind: Block["kind"], documents: StoredDocument[], source = {}): Block {
    const cells = chosenNames.map((name) => ({ name, value: getAttribute(source, name) }));
    return { kind, rows: () => documents.map((document) => wanted(document, cells)) };
  }

  return {
    blocks,
    close: (block) => setBlocks((all) => all.filter((one) => one !== block)),
    copy(event) {
      event?.preventDefault();
      const lacking = chosen.map((row) =>
        chosenNames.some((name) => isCutShort(row, name)) ? row : { document: row.document },
      );
      if (event && !lacking.some(({ previews }) => previews))
        return fillClipboard(
          event.clipboardData,
          chosen.map(({ document }) => document),
          chosenNames,
        );
      readWhole(lacking).then((documents) => copyCells(documents, chosenNames), toastFailure);
    },
    paste(event) {
      event.preventDefault();
      const { clipboardData: clipboard } = event;
      const text = clipboard.getData("text/plain");
      const isOwn = clipboard.types.includes(OWN_COPY);
      if (text !== "") change(() => preparePaste(text, isOwn));
    },
    fillDown() {
      // One row is filled from the row above it.
      const above = chosen.length === 1 ? rows.slice(Math.max(0, range.rows[0]! - 1), range.rows[0]) : [];
      if (above.length + chosen.length < 2) return;
      change(async () => {
        const [source, ...documents] = await readRange([...above, ...chosen]);
        return setAll("fill", documents, source);
      });
    },
    clear: () => change(async () => setAll("clear", await readRange(chosen))),
  };
}
