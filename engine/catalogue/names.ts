import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";

export const SYSTEM_DATABASE = "_system";
export const ANALYZERS_COLLECTION = "_analyzers";
export const GRAPHS_COLLECTION = "_graphs";

const KEY = /^[\w\-.@()+,=;$!*'%:]{1,254}$/;
const DOCUMENT_ID = /^[^/\x00-\x1f]{1,256}\/[\w\-.@()+,=;$!*'%:]{1,254}$/;

export function isKey(value: unknown): value is string {
  return typeof value === "string" && KEY.test(value);
}

export function isDocumentId(value: unknown): value is string {
  return typeof value === "string" && DOCUMENT_ID.test(value);
}

export function splitDocumentId(id: string): [collection: string, key: string] {
  const slash = id.indexOf("/");
  return [id.slice(0, slash), id.slice(slash + 1)];
}

export function checkDatabaseName(name: unknown): string {
  const fault = nameFault(name, 128, /^[\d._]/) ?? (/:/.test(name as string) ? "it contains ':'" : undefined);
  if (fault) throw new EngineError(ERRORS.illegalName, `illegal name: database name invalid: ${fault}`);
  return name as string;
}

export function checkCollectionName(name: unknown, isSystem = false): string {
  const fault = nameFault(name, 256, isSystem ? /^[\d.]/ : /^[\d._]/);
  if (fault) throw new EngineError(ERRORS.illegalName, `illegal name: collection name invalid: ${fault}`);
  return name as string;
}

export function checkIndexName(name: string): void {
  const fault = nameFault(name, 256, /^\d/);
  if (fault) throw new EngineError(ERRORS.illegalName, `illegal name: index name invalid: ${fault}`);
}

/** The rules for extended names, which are the default from ArangoDB 3.12. */
function nameFault(name: unknown, maxBytes: number, badStart: RegExp): string | undefined {
  if (typeof name !== "string" || name === "") return "it must be a non-empty string";
  if (Buffer.byteLength(name) > maxBytes) return `it is longer than ${maxBytes} bytes`;
  if (badStart.test(name)) return `it starts with '${name[0]}'`;
  if (name.startsWith(" ") || name.endsWith(" ")) return "it starts or ends with a space";
  if (/[/\x00-\x1f]/.test(name)) return "it contains '/' or a control character";
  if (/\p{Surrogate}/u.test(name) || name !== name.normalize("NFC")) return "it is not NFC-normalized UTF-8";
  return undefined;
}

export const SYSTEM_ATTRIBUTES = new Set(["_key", "_id", "_rev", "_from", "_to"]);
