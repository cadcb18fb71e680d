import { editOf } from "@/lib/domain/changes/change";
import { fieldMigrator, type FieldMigration } from "@/lib/domain/migrations/migrate-fields";
import type { Batch, Operation } from "./operation";

export function changeFields(migration: FieldMigration): Operation {
  const migrate = fieldMigrator(migration);
  return async (documents) => {
    const batch: Batch = { fates: [], changes: [] };
    for (const document of documents) {
      const after = migrate(document);
      if (typeof after === "string") batch.fates.push({ document, left: after });
      else if (after !== document) {
        batch.fates.push({ document, after });
        batch.changes.push(editOf(document, after));
      }
    }
    return batch;
  };
}
