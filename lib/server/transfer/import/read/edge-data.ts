import { isJsonObject, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Cell, FileRow, Reading } from "@/lib/domain/transfer/row";
import { jsonOrText } from "./convert-cell";
import { peek } from "./peek";
import type { Note } from "./row";
import { quoted } from "./row-error";

const SAMPLED_EDGES = 1000;
/** Text in either quotes, a NumPy scalar, a word, or a bracket of a tuple. A quote left open takes the rest. */
const PYTHON_TOKEN =
  /'[^'\\]*(?:\\.[^'\\]*)*'?|"[^"\\]*(?:\\.[^"\\]*)*"?|np\.\w{1,12}\(([\w.+-]{1,40})\)|-?\b[A-Za-z]+|,?\)|\(/g;
const NOT_FINITE = /^-?(nan|inf)$/;
const AS_JSON = new Map(
  Object.entries({ True: "true", False: "false", None: "null", "(": "[", ")": "]", ",)": "]" }),
);
const ESCAPES = new Map(Object.entries({ "\\'": "'", '"': '\\"', "\\x": "\\u00" }));

/** A dictionary as Python prints it. One that holds more than plain values stays text, under `data`. */
function parseDictionary(text: string, note: Note): JsonObject {
  const json = text.replace(PYTHON_TOKEN, (whole, scalar?: string) => {
    const token = scalar ?? whole;
    if (/^['"]/.test(token))
      return `"${token.slice(1, -1).replace(/\\.|"/g, (sign) => ESCAPES.get(sign) ?? sign)}"`;
    if (!NOT_FINITE.test(token)) return AS_JSON.get(token) ?? token;
    note("NaN and infinite numbers were left out: a database cannot hold them.");
    return "null";
  });
  const value = jsonOrText(json, "data");
  if (isJsonObject(value)) return value;
  note("Attributes that are no plain Python values were kept as text, in “data”.");
  return { data: text };
}

function cellOf(value: Json | undefined): Cell {
  if (value === undefined || value === null) return "";
  return typeof value === "object" || typeof value === "bigint"
    ? { value: stringifyJson(value), isJson: true }
    : { value };
}

/** Gives a table a column for each name in the dictionaries that NetworkX ends its lines with. */
export async function withEdgeData(
  { columns = [], rows: input, ...table }: Reading,
  dataOf: (text: string) => string | undefined,
  note: Note,
): Promise<Reading> {
  function valuesOf({ text, cells }: FileRow): [string, Json][] {
    const data = cells && dataOf(text);
    return data ? Object.entries(parseDictionary(data, note)) : [];
  }
  const [head, all] = await peek(input, SAMPLED_EDGES);
  const sampled = head.flat().slice(0, SAMPLED_EDGES).flatMap(valuesOf);
  const names = [...new Set(sampled.map(([name]) => name))].slice(0, MAX_COLUMNS - columns.length);
  const known = new Set(names);
  function widened(row: FileRow): FileRow {
    const values = valuesOf(row);
    if (values.length === 0) return row;
    for (const [name] of values)
      if (!known.has(name))
        note(`The attribute ${quoted(name)} was left out, as none of the first edges has it.`);
    const byName = new Map(values);
    const own = columns.map((_, index) => row.cells![index] ?? "");
    return { ...row, cells: [...own, ...names.map((name) => cellOf(byName.get(name)))] };
  }
  async function* rows(): AsyncGenerator<FileRow[]> {
    for await (const batch of all) yield batch.map(widened);
  }
  const added = names.map((name) => (columns.includes(name) ? `${name} 2` : name));
  return { ...table, columns: [...columns, ...added], rows: rows() };
}
