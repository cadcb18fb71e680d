import { type Documents, RevisionConflict } from "@/engine/catalogue/documents";
import type { WriteOptions, WriteOutcome } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject, type StoredDocument, type Value, type ValueObject } from "@/engine/core/value";
import type { Call } from "./call";

// What the document routes and the graph routes on documents have in common.

export function writeOptionsOf(call: Call, isInsert: boolean): WriteOptions {
  const mode = call.query("overwriteMode");
  const known = mode === "conflict" || mode === "ignore" || mode === "update" || mode === "replace";
  return {
    overwriteMode: known ? mode : call.flag("overwrite") ? "replace" : "conflict",
    // An insert that updates removes nulls by default. The manual says otherwise, but the server does so.
    keepNull: call.flag("keepNull", !isInsert),
    mergeObjects: call.flag("mergeObjects", true),
    versionAttribute: call.query("versionAttribute"),
    waitForSync: call.flag("waitForSync"),
    skipValidation: call.flag("skipDocumentValidation"),
    isRestore: call.flag("isRestore"),
  };
}

export function revisionIn(call: Call, header: "if-match" | "if-none-match"): string | undefined {
  return call.header(header)?.trim().replace(/^"|"$/g, "") || undefined;
}

export function etagOf({ _rev }: StoredDocument): { etag: string } {
  return { etag: `"${_rev}"` };
}

export function requireDocument(value: Value | undefined): ValueObject {
  if (!isObject(value)) throw new EngineError(ERRORS.documentTypeInvalid);
  return value;
}

export function readDocument(
  documents: Documents,
  key: string,
  expectedRevision: string | undefined,
): StoredDocument {
  const document = documents.get(key);
  if (!document) throw new EngineError(ERRORS.documentNotFound);
  if (expectedRevision !== undefined && expectedRevision !== document._rev)
    throw new RevisionConflict(document);
  return document;
}

export function isSynced(call: Call, documents: Documents): boolean {
  return call.flag("waitForSync") || documents.collection.record.waitForSync;
}

export function metadataOf({ old, new: created }: WriteOutcome): ValueObject {
  const { _id, _key, _rev } = (created ?? old)!;
  return old && created ? { _id, _key, _rev, _oldRev: old._rev } : { _id, _key, _rev };
}

/** The versions of a written document that the request asks to see. */
export function versionsWanted(call: Call): (outcome: WriteOutcome) => ValueObject {
  const [returnOld, returnNew] = [call.flag("returnOld"), call.flag("returnNew")];
  return (outcome) => ({
    ...(returnOld && outcome.old && { old: outcome.old }),
    ...(returnNew && outcome.new && { new: outcome.new }),
  });
}
