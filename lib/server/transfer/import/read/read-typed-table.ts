import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { parseJson, type Json } from "@/lib/domain/json/exact-json";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { convertCell, jsonOrText, soundCell } from "./convert-cell";
import { declaredValue } from "./declared-value";
import { escapeKey } from "./escape-key";
import { addValue, elementRow, readValue, type GraphElement } from "./graph-element";
import { parseNumber } from "@/lib/domain/transfer/parse-number";
import { textOf, type Note } from "./row";
import { quoted } from "./row-error";
import { splitAtSemicolons, type TypedColumn, type TypedHeader } from "./typed-header";

/** APOC quotes every value. One gets its type back only where writing it again would give the same text. */
function apocValue(text: string, name: string): Json {
  if (text === "true" || text === "false") return parseJson(text);
  const number = parseNumber(text, ".");
  if (number !== undefined && (String(number) === text || `${number}.0` === text)) return number;
  return /^\[.*\]$/s.test(text) ? jsonOrText(text, name) : text;
}

function rowReader(
  { tool, columns }: TypedHeader,
  options: ReadOptions,
  note: Note,
): (row: FileRow) => FileRow {
  const decimal = options.decimal ?? ".";
  const placed = columns.map((column, index) => ({ ...column, decimal, index }));
  const [ids, sources, targets, labels] = (["id", "source", "target", "label"] as const).map((role) =>
    placed.filter((column) => column.role === role),
  );
  // A named ID is a property as well.
  const stored = placed.filter(({ role, name }) => !role || (role === "id" && name));
  const endSpaces = { from: sources![0]?.space, to: targets![0]?.space };

  function valueOf(cell: Cell, column: TypedColumn): Json | undefined {
    const text = textOf(soundCell(cell));
    if (SYSTEM_ATTRIBUTES.includes(column.name)) return text;
    if (tool === "APOC" && text === "") return undefined;
    if (column.type !== "auto") return declaredValue(text, column, note);
    if (tool === "APOC" && options.convert !== false) return apocValue(text, column.name);
    return convertCell(cell, "auto", column.name, { ...options, decimal });
  }

  return (row) => {
    const { line, text, cells = [], fault } = row;
    // Neo4j joins several ID columns to one id.
    const joined = (of: typeof placed = []): string | undefined =>
      of.map(({ index }) => textOf(cells[index])).join("") || undefined;
    const [id, source, target] = [joined(ids), joined(sources), joined(targets)];
    const isEdge = tool === "APOC" ? (source ?? target) !== undefined : sources!.length + targets!.length > 0;
    const type = isEdge ? "edge" : "document";
    if (fault) return tool ? { ...row, type } : row;
    const element: GraphElement = { type, line, text, id, source, target, values: {} };
    for (const column of stored) {
      const cell = cells[column.index];
      if (cell) readValue(element, column.name, () => valueOf(cell, column));
    }
    if (!tool) return { line, text, document: element.values, badValues: element.badValues };
    const names = labels!
      .map(({ index }) => textOf(cells[index]))
      .flatMap((each) => (isEdge ? each : tool === "APOC" ? each.split(":") : splitAtSemicolons(each)))
      .concat(ids![0]?.label ?? [])
      .filter(Boolean);
    element.label = names[0] ?? (isEdge ? undefined : ids![0]?.space);
    if (names.length > 0) addValue(element.values, isEdge ? "label" : "labels", isEdge ? names[0]! : names);
    if (!isEdge) {
      if (id === undefined && ids!.length > 0) element.fault = "The row has no value for its ID.";
      return elementRow({ ...element, space: ids![0]?.space });
    }
    // Neptune's edges have ids of their own, which are unique.
    if (id !== undefined && escapeKey(id) === id) [element.values._key, element.id] = [id, undefined];
    return elementRow({ ...element, endSpaces });
  };
}

/** Makes documents of the rows under a typed header. */
export function readTypedTable(
  header: TypedHeader,
  input: AsyncIterable<FileRow[]>,
  options: ReadOptions,
  note: Note,
): Pick<Reading, "holds" | "rows"> {
  const { tool, columns } = header;
  note(
    tool
      ? `Its header was read as ${tool}'s.`
      : "The types in its header were applied, and are not part of the names.",
  );
  if (tool === "APOC" && options.convert !== false)
    note("APOC's CSV has no types: numbers, lists, true and false were read as such.");
  for (const [index, { role, name }] of columns.entries()) {
    if (role === "ignore")
      note(`Column ${name ? quoted(name) : index + 1} is marked :IGNORE, and was left out.`);
  }
  const has = (wanted: TypedColumn["role"]): boolean => columns.some(({ role }) => role === wanted);
  const hasEnds = has("source") || has("target");
  const read = rowReader(header, options, note);
  async function* rows(): AsyncGenerator<FileRow[]> {
    for await (const batch of input) yield batch.map(read);
  }
  const holds = !hasEnds ? "vertices" : tool === "APOC" && has("id") ? "graph" : "edges";
  return { holds: tool && holds, rows: rows() };
}
