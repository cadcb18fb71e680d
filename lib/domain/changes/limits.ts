import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";

export const MAX_DOCUMENT_BYTES = 2 ** 20;
export const MAX_DEPTH = 64;
/** With history a document is written three times, and ArangoDB 3.11 caps a transaction at 128 MiB. */
export const MAX_TRANSACTION_BYTES = 32 * 2 ** 20;
export const MAX_TRANSACTION_DOCUMENTS = 5000;
/** Room for a full transaction, or its undo, with each change's id and paths. next.config.js allows a little more. */
const MAX_REQUEST_BYTES = 1.5 * MAX_TRANSACTION_BYTES;

export const TOO_LARGE = `A document may hold at most ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB in the editor.`;
export const TOO_DEEP = `Objects and lists may be nested at most ${MAX_DEPTH} levels deep in the editor.`;
export const TOO_MANY = `Choose at most ${formatNumber(MAX_TRANSACTION_DOCUMENTS)} documents at a time.`;
export const TOO_MUCH_FOR_TRANSACTION = "This is too much for one transaction.";

export function checkRequestSize(bytes: number): void {
  if (bytes > MAX_REQUEST_BYTES)
    refuse("limit", `A request may hold at most ${MAX_REQUEST_BYTES / 2 ** 20} MiB.`, {
      advice: "Do it in smaller parts.",
    });
}

export function bytesOf(value: Json): number {
  return new TextEncoder().encode(stringifyJson(value)).length;
}

export function isTooDeep(value: Json, allowed = MAX_DEPTH): boolean {
  if (typeof value !== "object" || value === null) return false;
  return allowed === 0 || Object.values(value).some((inner) => isTooDeep(inner, allowed - 1));
}

/** Which limit a document is past, if any. Depth comes first, as measuring the size recurses. */
export function limitProblem(document: Json): string | undefined {
  if (isTooDeep(document)) return TOO_DEEP;
  return bytesOf(document) > MAX_DOCUMENT_BYTES ? TOO_LARGE : undefined;
}
