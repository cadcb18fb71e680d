import { EngineError, type ErrorKind } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson, stringifyJson } from "@/engine/core/json";
import { isObject, setAttribute, type Value, type ValueObject } from "@/engine/core/value";

/** Why a row gives no document. */
export class RowFault {
  /** `error` fails an import that must be complete. Without one, such an import only ends at this row. */
  constructor(
    readonly reason: string,
    readonly error?: ErrorKind,
  ) {}
}

/** Null stands for an empty line. */
export type ImportRow = ValueObject | RowFault | null;

/** Refuses at once a body that is unreadable as a whole; the rows themselves are parsed on demand. */
export function importRows(text: string, type: string, ignoreMissing: boolean): Iterable<ImportRow> {
  if (type === "") return tabularRows(text, ignoreMissing);
  if (type === "documents" || (type === "auto" && !/^\s*\[/.test(text)))
    return mapLazily(lines(text), jsonLine);
  if (type !== "auto" && type !== "list" && type !== "array") throw badRequest("invalid value for 'type'");
  const list = parseJson(text);
  if (!Array.isArray(list)) throw badRequest("expecting a JSON array in the request");
  return mapLazily(list, (item) =>
    isObject(item) ? item : notAnObject(stringifyJson(item), ERRORS.documentTypeInvalid),
  );
}

export function excerpt(text: string): string {
  return text.length > 255 ? `${text.slice(0, 255)}...` : text;
}

function jsonLine(line: string): ImportRow {
  if (line === "") return null;
  const value = tryParse(line);
  return isObject(value)
    ? value
    : notAnObject(line, value === undefined ? undefined : ERRORS.documentTypeInvalid);
}

function tabularRows(text: string, ignoreMissing: boolean): Iterable<ImportRow> {
  if (!text.includes("\n")) throw badRequest("no JSON array found in second line");
  const rows = lines(text);
  const names = tryParse(rows.next().value);
  if (
    !Array.isArray(names) ||
    names.length === 0 ||
    !names.every((name) => typeof name === "string" && name !== "")
  ) {
    throw badRequest("no JSON string array found in first line");
  }
  return mapLazily(rows, (line) => {
    if (line === "") return null;
    const values = tryParse(line);
    if (!Array.isArray(values))
      return new RowFault(`no valid JSON array data, offending context: ${excerpt(line)}`, ERRORS.internal);
    if (values.length !== names.length && !ignoreMissing) {
      const reason = `wrong number of JSON values (got ${values.length}, expected ${names.length})`;
      return new RowFault(reason, ERRORS.internal);
    }
    const document: ValueObject = {};
    values
      .slice(0, names.length)
      .forEach((value, at) => value === null || setAttribute(document, names[at] as string, value));
    return document;
  });
}

function* mapLazily<Item>(items: Iterable<Item>, toRow: (item: Item) => ImportRow): Generator<ImportRow> {
  for (const item of items) yield toRow(item);
}

function* lines(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : newline;
    yield text.slice(start, end).trim();
    start = end + 1;
  }
}

function tryParse(line: string): Value | undefined {
  try {
    return parseJson(line);
  } catch (error) {
    if ((error as EngineError).errorNum !== ERRORS.corruptedJson.errorNum) throw error;
    return undefined;
  }
}

function notAnObject(text: string, error: ErrorKind | undefined): RowFault {
  const reason = `invalid JSON type (expecting object, probably parse error), offending context: ${excerpt(text)}`;
  return new RowFault(reason, error);
}

function badRequest(message: string): EngineError {
  return new EngineError(ERRORS.httpBadParameter, message);
}
