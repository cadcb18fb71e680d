import { groupBy } from "@/lib/domain/collections/group-by";
import type { FileRow } from "@/lib/domain/transfer/row";
import { textOf } from "./row";

const MOST_TITLE_ROWS = 12;
/** Words that head a column far more often than they stand in one. */
const HEADING = new RegExp(
  "^(id|key|name|title|label|type|kind|category|class|group|from|to|source|target|src|dst|start|end|node|vertex|" +
    "weight|value|count|amount|price|date|time|year|age|description|code|city|town|country|region|address|e?mail|" +
    "status|word|text|subject|predicate|object|parent|child|user|person|item|column|col|field)s?\\d*$",
);
/** Too common in values to prove a header, but enough to clear a first row of doubt. */
const HEADING_HINT = new RegExp(
  "^(first|last|full|home|place|birth|number|state|company|product|author|job|team|phone|" +
    "nom|nombre|nome|naam|vorname|pa[ií]s|pays|land|ciudad|cidade|città|ville|stadt|ort|lieu|lugar|t[ií]tulo|titre|titel)$",
);
const NUMBER = /^-?\.?\d[\d.,]*(e[+-]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{2,4}$/;

const textsOf = ({ cells = [] }: FileRow): string[] => cells.map(textOf);
const filled = (row: FileRow): string[] => textsOf(row).filter((text) => text !== "");
export const isNumber = (text: string): boolean => NUMBER.test(text);
const isYear = (text: string): boolean => /^(19|20)\d\d$/.test(text);
const kindOf = (text: string): string =>
  isNumber(text) ? "number" : DATE.test(text) ? "date" : /^(true|false)$/i.test(text) ? "truth" : "text";
/** "AVF 12" and "COC 1" are both "A 9". */
const shapeOf = (text: string): string =>
  text
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\p{Ll}+/gu, "a")
    .replace(/\d+/g, "9");

const wordsOf = (text: string): string[] =>
  text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** `FromNodeId` and `_key` are made of such words; "Song 2" and "User Friendly" are not. */
export function isHeading(text: string): boolean {
  const words = wordsOf(text);
  return (
    /^[_~:][a-z]/i.test(text) ||
    (words.length > 0 && (words.at(-1) === "id" || words.every((word) => HEADING.test(word))))
  );
}

export function usualWidth(rows: FileRow[]): number {
  const widths = [...groupBy(rows, ({ cells }) => cells?.length ?? 0)].filter(([width]) => width > 0);
  return widths.sort(([a, as], [b, bs]) => bs.length - as.length || b - a)[0]?.[0] ?? 0;
}

/** What one cell of a row says about the row. `alike` is a hint of data, and no more. */
type Sign = "name" | "data" | "alike" | "none";

/** Numbers head columns too: years, hours of a series, or the 0, 1, 2 of pandas. They rise, as a row's seldom do. */
function isScale(texts: string[], below: string[][]): boolean {
  const places = texts.flatMap((text, index) => (isNumber(text) ? [index] : []));
  const rises = (cells: string[]): boolean =>
    places.slice(1).every((place, at) => Number(cells[place]) > Number(cells[places[at]!]));
  if (texts.join() === "0,1") return !below.flat().every((text) => /^\d+$/.test(text));
  const isLabelled = places.length < texts.length || texts.every((text, index) => text === String(index));
  const whole = (cells: string[]): boolean => places.every((place) => /^\d+$/.test(cells[place] ?? ""));
  if (!isLabelled || places.length < 2 || !rises(texts) || !whole(texts)) return false;
  // Beside each other, as in a series; an id and an age at both ends of a row are none.
  if (places.at(-1)! - places[0]! >= places.length) return false;
  return places.length > 2
    ? below.filter(rises).length <= below.length / 2 || !below.some(whole)
    : !below.some(whole);
}

function signsOf(row: FileRow, below: string[][]): Sign[] {
  const everywhere = new Set(below.flat());
  const texts = textsOf(row);
  // pandas and R leave the first column unnamed.
  if (isScale(texts, below) || (texts[0] === "" && below.every(([first]) => first))) return ["name"];
  return texts.map((text, index): Sign => {
    const column = below.map((cells) => cells[index] ?? "").filter(Boolean);
    if (text === "" || column.length === 0) return isHeading(text) ? "name" : "none";
    const kind = kindOf(text);
    const sameKind = column.filter((value) => kindOf(value) === kind).length;
    if (sameKind === 0 || (isYear(text) && !column.some(isYear))) return "name";
    if (kind !== "text") return "data";
    const repeats = column.filter((value) => value === text).length;
    if (repeats < 2 && (isHeading(text) || sameKind < column.length / 4)) return "name";
    if (everywhere.has(text)) return "data";
    const marks = (value: string): string => shapeOf(value).replace(/[^9/,@]/g, "");
    return marks(text) && column.some((value) => marks(value) === marks(text)) ? "alike" : "none";
  });
}

/** Ways of writing that are usual in names of people and places, and rare in a header. */
const MANNERS = [/\p{Lu}\p{Ll}+ \p{Lu}/u, /\p{L}\/\p{L}/u, /(?![a-zA-Z])\p{L}/u];

/** For a row of text with no other sign: whether it is written as the values below it are. */
function judgeManner(texts: string[], below: string[][]): "data" | "doubtful" | "unknown" {
  const hasHint = texts.flatMap(wordsOf).some((word) => HEADING.test(word) || HEADING_HINT.test(word));
  // Single letters stand for columns.
  if (hasHint || texts.every((text) => /^[a-z]?$/i.test(text))) return "unknown";
  const cells = texts.map((text, index) => {
    const column = below.map((row) => row[index] ?? "").filter(Boolean);
    const manners = MANNERS.filter((manner) => manner.test(text));
    const shares = manners.map(
      (manner) => column.filter((value) => manner.test(value)).length / column.length,
    );
    return {
      manners,
      isAlike: shares.some((share) => share > 0) || column.some((value) => shapeOf(value) === shapeOf(text)),
      isTypical: column.length > 2 && shares.some((share) => share >= 0.75),
    };
  });
  if (!cells.every(({ isAlike }) => isAlike)) return "unknown";
  const hasAll = new Set(cells.flatMap(({ manners }) => manners)).size === MANNERS.length;
  return hasAll && cells.length > 1 && cells.every(({ isTypical }) => isTypical) ? "data" : "doubtful";
}

/** Whether the first row of a table holds names or values, going by the rows below it. */
export function judgeFirstRow(row: FileRow, rows: FileRow[]): "header" | "data" | "doubtful" | "unknown" {
  const below = rows
    .filter(({ line, text, cells }) => cells && line > row.line && text !== row.text)
    .map(textsOf);
  const signs = signsOf(row, below);
  const count = (sign: Sign): number => signs.filter((each) => each === sign).length;
  if (count("name") > 0) return "header";
  const onlyText = signs.length === 1 && kindOf(textsOf(row)[0]!) === "text";
  // A table that numbers its rows has no number for a first heading.
  const isNumbered = signs[0] === "data" && isNumber(textsOf(row)[0]!);
  const isMostlyData = count("data") > 0 && count("data") + count("alike") >= filled(row).length / 2;
  if (isNumbered || (isMostlyData && !onlyText)) return "data";
  const manner = judgeManner(textsOf(row), below);
  if (manner !== "unknown") return manner;
  return count("data") > 0 || count("alike") === signs.length ? "doubtful" : "unknown";
}

/** Notes may fill most of a line. The header is then the first full row, if it reads more like one than they do. */
function fullHeaderBelow(first: FileRow, rows: FileRow[], width: number): FileRow | undefined {
  // A header may leave the first column unnamed, as pandas and R do.
  if (filled(first).length >= width - Number(textsOf(first)[0] === "")) return undefined;
  const full = rows
    .slice(0, MOST_TITLE_ROWS)
    .find((row) => row.line > first.line && filled(row).length >= width);
  if (!full || new Set(filled(full)).size < width || filled(full).some((text) => kindOf(text) !== "text"))
    return undefined;
  const headings = (row: FileRow): number => filled(row).filter(isHeading).length;
  return judgeFirstRow(full, rows) === "header" && headings(full) >= headings(first) ? full : undefined;
}

/** The table's first row: the file's, unless lines that cannot belong to the table stand above it. */
export function findFirstRow(rows: FileRow[], isNamed: (row: FileRow) => boolean): FileRow | undefined {
  const width = usualWidth(rows.map((row) => ({ ...row, cells: filled(row) })));
  const isTitle = (row: FileRow, index: number): boolean => {
    const next = rows[index + 1];
    const count = filled(row).length;
    if (count === 1 && width > 1) return textsOf(row)[0] !== "" || width > 2;
    // Headings that each span several columns.
    const spans = count <= width / 2 && next && filled(next).length === width;
    return count < width && (spans || (next?.line ?? 0) > row.line + 1 || row.text.startsWith("#"));
  };
  const comments = Math.max(
    0,
    rows.findIndex(({ text }) => !text.startsWith("#")),
  );
  const first = rows.slice(0, comments + MOST_TITLE_ROWS).find((row, index) => !isTitle(row, index));
  if (!first) return rows[0];
  if (isNamed(first)) return first;
  const header = fullHeaderBelow(first, rows, width) ?? first;
  if (!filled(header).some(isNumber)) return header;
  // Above numbers, a short line is more likely a header with gaps than a title.
  const verdict = judgeFirstRow(header, rows);
  const above = rows[rows.indexOf(header) - 1];
  const isSetApart =
    verdict === "data" && above && filled(above).length === 1 && header.line > above.line + 1;
  const isHeader = verdict === "header" && filled(header).filter(isNumber).every(isYear);
  return isHeader || isSetApart || rows[comments] === header ? header : rows[0];
}
