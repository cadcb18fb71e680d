import type { Json } from "@/lib/domain/json/exact-json";
import type { ValueType } from "@/lib/domain/transfer/mapping";
import { typedValue } from "./convert-cell";
import type { Decimal } from "@/lib/domain/transfer/parse-number";
import type { Note } from "./row";
import { quoted, RowError } from "./row-error";

/** An attribute whose type the file declares. */
export interface Declared {
  name: string;
  type: ValueType;
  /** For a list: splits its text into the items'. */
  split?: (text: string) => string[];
  decimal?: Decimal;
}

const NUMBER_TYPE = /^(byte|short|int|integer|long|float|double|biginteger|bigdecimal)$/i;
/** As Python, Java, R and XML Schema write them. */
const NOT_FINITE = /^[+-]?(nan|na|none|inf|infinity)$/i;
const LIST_ITEM = /\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"\s*|'([^'\\]*(?:\\.[^'\\]*)*)'\s*|([^,]*))(?:,|$)/gy;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/** From a type's name in GraphML, GEXF, Neo4j or Neptune. Dates and the like stay text. */
export function valueTypeOf(name = ""): ValueType {
  return NUMBER_TYPE.test(name) ? "number" : /^bool(ean)?$/i.test(name) ? "boolean" : "string";
}

function unescapeItem(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, sign: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[sign] ?? sign),
  );
}

/** `[a, 'b c', "d"]`, as APOC and GEXF 1.3 write a list, or the older `a|b`, `a;b` and `a,b`. */
export function listItems(text: string): string[] {
  if (!text.startsWith("[") || !text.endsWith("]")) {
    return text.split(["|", ";"].find((sign) => text.includes(sign)) ?? ",").map((item) => item.trim());
  }
  const inner = text.slice(1, -1).trim();
  return [...inner.matchAll(LIST_ITEM)]
    .filter(([whole]) => whole !== "")
    .map(([, double, single, bare]) => bare?.trim() ?? unescapeItem(double ?? single!));
}

function scalarOf(text: string, { name, type, decimal = "." }: Declared, note: Note): Json | undefined {
  if (type === "string") return text;
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  if (type !== "json" && NOT_FINITE.test(trimmed)) {
    note(notFiniteNote(name));
    return undefined;
  }
  if (type !== "boolean") return typedValue(trimmed, type, name, decimal);
  if (/^(t|true|y|yes|on|1|1\.0)$/i.test(trimmed)) return true;
  if (/^(f|false|n|no|off|0|0\.0|null)$/i.test(trimmed)) return false;
  throw new RowError(`${quoted(text)} in ${name} is neither true nor false.`);
}

export function notFiniteNote(name: string): string {
  return `Where ${quoted(name)} is NaN or infinite, it was left out: a database cannot hold such a number.`;
}

/** Undefined leaves the attribute out. In a list, null keeps the place of such an item. */
export function declaredValue(text: string, declared: Declared, note: Note): Json | undefined {
  if (!declared.split) return scalarOf(text, declared, note);
  if (text.trim() === "") return undefined;
  return declared.split(text.trim()).map((item) => scalarOf(item, declared, note) ?? null);
}
