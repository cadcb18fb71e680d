import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { FileRow } from "@/lib/domain/transfer/row";

const LONGEST_ROW = 10_000;
const STRING = String.raw`"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"`;
const SCALAR = String.raw`${STRING}|-?(?:0|[1-9]\d{0,19})(?:\.\d+)?(?:[eE][+-]?\d\d?)?|true|false|null`;
/** Without escapes or a first `_` or `$`, so that no other text can be taken for a system attribute or MongoDB's. */
const NAME = String.raw`"(?![_$])[^"\\\0-\x1f]*": ?`;
const KEY = String.raw`[\w\-.@()+,=;$!*'%:]{1,254}`;
const SYSTEM = String.raw`"_key": ?"${KEY}"|"_(?:id|rev|from|to)": ?"[\w-]+(?:/${KEY})?"`;

const list = (item: string, open: string, close: string): string =>
  `\\${open}(?:(?:${item})(?:, ?(?!\\${close})|(?=\\${close})))*\\${close}`;
const nested = (inner: string): string =>
  `${SCALAR}|${list(inner, "[", "]")}|${list(`${NAME}(?:${inner})`, "{", "}")}`;
const PLAIN_ROW = new RegExp(`^${list(`${SYSTEM}|${NAME}(?:${nested(nested(SCALAR))})`, "{", "}")}$`);
const KEY_OR_END = /"_(key|id|from|to)": ?"([^"]*)/g;

/**
 * For a row that is sent as it stands: proves it valid without building it, which takes a fraction of the time.
 * Its document has only the key, the id and the ends. Undefined for any row that needs the real parser.
 */
export function outlineRow(text: string, line: number): FileRow | undefined {
  if (text.length > LONGEST_ROW || !PLAIN_ROW.test(text)) return undefined;
  const document: JsonObject = {};
  KEY_OR_END.lastIndex = 0;
  for (let found; (found = KEY_OR_END.exec(text));) {
    const value = found[2]!;
    if (found[1] === "key") document._key = value;
    else if (found[1] === "id") document._id = value;
    // A bare end is yet to get its collection.
    else if (!value.includes("/")) return undefined;
    else if (found[1] === "from") document._from = value;
    else document._to = value;
  }
  // An id may have to become the key.
  if (document._id !== undefined && document._key === undefined) return undefined;
  return { line, text, document, isJson: true };
}
