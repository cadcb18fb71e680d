import { refuse } from "@/lib/domain/failure/failure";
import {
  checkMigration,
  collectionsIn,
  migrationSchema,
  type DataMigration,
} from "@/lib/domain/migrations/migration";
import { freeId } from "@/lib/domain/migrations/migration-record";
import { withMigration } from "@/lib/domain/model/migrating/with-migration";
import { findByName } from "@/lib/domain/model/model";
import { useNameCheck } from "../dialogs/use-name-check";
import { useDraft } from "../draft/draft-context";

/** Gives a migration its id and puts it in the draft. A faulty one is refused, with the setting as the field. */
export function useAddMigration(): (form: DataMigration) => void {
  const { model, live, edit } = useDraft();
  const checkName = useNameCheck();
  return (form) => {
    const taken = [...(live.migrations ?? []).map(({ migration }) => migration), ...(model.migrations ?? [])];
    const subject = "field" in form ? form.field : form.op === "rename-field" ? form.from : undefined;
    const words = [new Date().toISOString().slice(0, 10), form.op.split("-")[0], form.collection, subject];
    const { data, error } = migrationSchema.safeParse({
      ...form,
      id: freeId(words.filter(Boolean).join("-"), taken),
    });
    if (error) refuse("invalid", error.issues[0]!.message, { field: String(error.issues[0]!.path[0]) });
    const migration = data as DataMigration;
    for (const { setting, message } of checkMigration(migration))
      refuse("invalid", message, { field: setting });
    const own = findByName(model.collections, migration.collection)!.type;
    for (const [setting, name] of collectionsIn(migration)) {
      const type =
        setting === "edges" ? "edge" : migration.op === "move" || setting === "collection" ? own : "document";
      const present = findByName(model.collections, name);
      if (!present) checkName(name, type, setting);
      else if (present.type !== type)
        refuse("invalid", `${name} holds ${present.type === "edge" ? "edges" : "vertices"}.`, {
          field: setting,
        });
    }
    if (migration.op === "extract" && migration.into === migration.edges)
      refuse("invalid", "Give the edges a name of their own.", { field: "edges" });
    edit((current) => withMigration(current, migration));
  };
}
