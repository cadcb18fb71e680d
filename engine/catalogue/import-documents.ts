import type { WriteOptions } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { errorKindOf, ERRORS } from "@/engine/core/errors";
import { stringifyJson } from "@/engine/core/json";
import { requireHeap } from "@/engine/core/require-heap";
import type { ValueObject } from "@/engine/core/value";
import type { Documents } from "./documents";
import { excerpt, type ImportRow, RowFault } from "./import-rows";

/** Few enough to be collected as short-lived garbage. */
const ROWS_AT_ONCE = 200;

interface ImportOptions {
  overwriteMode: WriteOptions["overwriteMode"];
  /** The first faulty row fails the whole import. As in ArangoDB, a line that is not JSON only ends it. */
  complete: boolean;
  fromPrefix: string;
  toPrefix: string;
  overwriteCollectionPrefix: boolean;
}

interface ImportResult {
  counts: Record<"created" | "errors" | "empty" | "updated" | "ignored", number>;
  details: string[];
}

export function importDocuments(
  documents: Documents,
  rows: Iterable<ImportRow>,
  options: ImportOptions,
): ImportResult {
  const counts = { created: 0, errors: 0, empty: 0, updated: 0, ignored: 0 };
  const isEdge = documents.collection.record.type === "edge";
  const writeOptions = { overwriteMode: options.overwriteMode };
  // ArangoDB reads all rows and then writes the readable ones. It numbers the first from 1, the second from 0.
  const unreadable: string[] = [];
  const unwritable: string[] = [];
  const waiting: ValueObject[] = [];
  const store = (): void => {
    documents.insertAll(waiting, writeOptions).forEach((outcome, at) => {
      if (!(outcome instanceof EngineError))
        return void counts[!outcome.old ? "created" : outcome.new ? "updated" : "ignored"]++;
      const isDuplicate = outcome.errorNum === ERRORS.uniqueConstraintViolated.errorNum;
      if (isDuplicate && options.overwriteMode === "ignore") return void counts.ignored++;
      if (options.complete) throw outcome;
      const reason = errorKindOf(outcome.errorNum)?.message;
      const position = counts.created + counts.updated + counts.ignored + unwritable.length;
      unwritable.push(
        `at position ${position}: creating document failed with error '${reason}', ${offending(waiting[at]!)}`,
      );
    });
    waiting.length = 0;
  };
  let line = 0;
  for (const row of rows) {
    if (++line % ROWS_AT_ONCE === 0) requireHeap();
    if (row === null) {
      counts.empty++;
      continue;
    }
    const fault = row instanceof RowFault ? row : isEdge ? completeEnds(row, options) : undefined;
    if (fault) {
      unreadable.push(`at position ${line}: ${fault.reason}`);
      if (!options.complete) continue;
      if (fault.error) throw new EngineError(fault.error, unreadable[0]);
      break;
    }
    if (waiting.push(row as ValueObject) === ROWS_AT_ONCE) store();
  }
  store();
  counts.errors = unreadable.length + unwritable.length;
  return { counts, details: unreadable.concat(unwritable) };
}

/** Puts the collections before bare keys, and returns the fault if an end is missing. */
function completeEnds(edge: ValueObject, options: ImportOptions): RowFault | undefined {
  if (options.fromPrefix) addPrefix(edge, "_from", options.fromPrefix, options.overwriteCollectionPrefix);
  if (options.toPrefix) addPrefix(edge, "_to", options.toPrefix, options.overwriteCollectionPrefix);
  if (typeof edge._from === "string" && typeof edge._to === "string") return undefined;
  return new RowFault(`missing '_from' or '_to' attribute, ${offending(edge)}`, ERRORS.invalidEdgeAttribute);
}

function addPrefix(edge: ValueObject, side: "_from" | "_to", prefix: string, force: boolean): void {
  const value = edge[side];
  const end = Number.isInteger(value) || typeof value === "bigint" ? String(value) : value;
  if (typeof end !== "string" || (end.includes("/") && !force)) return;
  edge[side] = `${prefix}${prefix.endsWith("/") ? "" : "/"}${end.slice(end.indexOf("/") + 1)}`;
}

function offending(row: ValueObject): string {
  return `offending document: ${excerpt(stringifyJson(row))}`;
}
