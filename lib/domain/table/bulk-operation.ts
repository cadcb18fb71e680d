import { z } from "zod";
import { deletionOf, pathSchema, type Change } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { pathLabel, valueAt } from "@/lib/domain/changes/edits";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";
import { previewOf } from "@/lib/domain/json/preview";

export const operationSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("set"), path: pathSchema, value: jsonSchema }),
  z.object({ kind: z.literal("remove"), path: pathSchema }),
  z.object({ kind: z.literal("delete") }),
]);
export type BulkOperation = z.output<typeof operationSchema>;

export function changeFor(operation: BulkOperation, seen: StoredDocument): Change {
  if (operation.kind === "delete") return deletionOf(seen);
  const { path } = operation;
  const outer = path
    .map((_, length) => path.slice(0, length))
    .find((start) => !isJsonObject(valueAt(seen, start) ?? {}));
  if (outer && operation.kind === "set")
    refuse(
      "invalid",
      `In ${seen._id}, ${pathLabel(outer)} is not an object, so nothing can be set inside it.`,
    );
  const edit = {
    path,
    from: valueAt(seen, path),
    to: operation.kind === "set" ? operation.value : undefined,
  };
  return { kind: "edit", id: seen._id, rev: seen._rev, edits: [edit] };
}

/** What the history calls it. */
export function labelOf(operation: BulkOperation, collection: string): string {
  if (operation.kind === "delete") return `Deleted from ${collection}`;
  const name = previewOf(pathLabel(operation.path), 60);
  return operation.kind === "set"
    ? `Set ${name} to ${previewOf(operation.value, 60) || '""'}`
    : `Removed the attribute ${name}`;
}
