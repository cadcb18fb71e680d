import { getAttribute, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import type { End, Target } from "@/lib/domain/transfer/mapping";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import { splitList } from "@/lib/domain/transfer/split-list";
import { textOf, type Note } from "../read/row";
import { findName } from "./table-documents";

/** Lists at both ends multiply. */
const MAX_EDGES_OF_ROW = 100_000;

type Splitter = (row: FileRow) => FileRow[];

function splitter(
  { columns }: Reading,
  column: string,
  { split, optional }: End,
  onSkip: () => void,
): Splitter {
  const index = columns ? findName(columns, column) : -1;
  if (columns && index < 0) return (row) => [row];
  function valueOf({ cells, document = {} }: FileRow): Json {
    if (!cells) return getAttribute(document, column) ?? null;
    return cells[index] === "null" ? null : textOf(cells[index]).trim();
  }
  function withValue(row: FileRow, value: Json): FileRow {
    if (!row.cells) return { ...row, isJson: false, document: { ...row.document, [column]: value } };
    const text = typeof value === "string" ? value : stringifyJson(value);
    return { ...row, cells: row.cells.map((cell, at) => (at === index ? text : cell)) };
  }
  return (row) => {
    const cell = row.cells?.[index];
    if (row.fault || row.badValues?.has(column) || (typeof cell === "object" && cell.fault)) return [row];
    const value = valueOf(row);
    const items = split ? splitList(value, split) : value === null || value === "" ? [] : [value];
    if (items.length === 0 && optional) onSkip();
    if (items.length === 0) return optional ? [] : [withValue(row, "")];
    return split ? items.slice(0, MAX_EDGES_OF_ROW + 1).map((item) => withValue(row, item)) : [row];
  };
}

/** Makes the function that gives a row once for each of its documents, where those need not be just one. */
export function rowSplitter(reading: Reading, target: Target, note: Note): Splitter | undefined {
  const parts = [
    ["_from", target.from],
    ["_to", target.to],
    ["_key", { optional: target.keyIsOptional }],
  ] as const;
  const splitters = parts.flatMap(([attribute, end]: readonly [string, End | undefined]) => {
    const column = target.fields.find((field) => field.attribute === attribute)?.column ?? attribute;
    const skipped = `The rows with nothing in “${column}” gave nothing to ${target.collection ?? "their collections"}.`;
    return end?.split || end?.optional ? splitter(reading, column, end, () => note(skipped)) : [];
  });
  if (splitters.length === 0) return undefined;
  return (row) => {
    const count = splitters.reduce((product, split) => product * split(row).length, 1);
    if (count <= MAX_EDGES_OF_ROW) return splitters.reduce((rows, split) => rows.flatMap(split), [row]);
    const fault = `Its lists would make more than ${formatNumber(MAX_EDGES_OF_ROW)} edges, the limit for one row.`;
    return [{ line: row.line, text: row.text, fault }];
  };
}
