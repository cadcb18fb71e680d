import { sameValue, valueAt } from "@/lib/domain/changes/edits";
import { isJsonObject, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { convertValue, Unfit } from "./convert-value";
import { mapObjects, splitField, withValue } from "./field-path";
import type { MigrationOf } from "./migration";

export type FieldMigration = MigrationOf<"rename-field" | "remove-field" | "convert-field" | "fill-field">;

const SHOWN_LENGTH = 60;

/** With quotes round text, as "7" and 7 must look different here. */
export function showValue(value: Json): string {
  return previewOf(stringifyJson(value), SHOWN_LENGTH);
}

/** Why a value cannot be put there, as it would take the place of another. */
export function placeProblem(object: JsonObject, names: string[]): string | undefined {
  for (const depth of names.keys()) {
    const value = valueAt(object, names.slice(0, depth + 1)) ?? null;
    if (value === null) return undefined;
    if (depth === names.length - 1 || !isJsonObject(value))
      return `${names.slice(0, depth + 1).join(".")} holds ${showValue(value)} already`;
  }
  return undefined;
}

/** The new object, or why it stays as it is. */
function migrateObject(migration: FieldMigration, object: JsonObject, names: string[]): JsonObject | string {
  const value = valueAt(object, names);
  if (migration.op === "fill-field") {
    const { from, value: given } = migration;
    const filling = (from ? valueAt(object, splitField(from).names) : given) ?? null;
    // A nested field is filled only inside an object that is there.
    if ((value ?? null) !== null || !isJsonObject(valueAt(object, names.slice(0, -1)))) return object;
    return filling === null ? `${from} has no value either` : withValue(object, names, filling);
  }
  if (value === undefined) return object;
  if (migration.op === "remove-field") return withValue(object, names, undefined);
  if (migration.op === "rename-field") {
    const to = splitField(migration.to).names;
    return placeProblem(object, to) ?? withValue(withValue(object, names, undefined), to, value);
  }
  const converted = convertValue(value, migration);
  if (converted instanceof Unfit) return `${showValue(value)} ${converted.reason}`;
  return sameValue(converted, value) ? object : withValue(object, names, converted);
}

/** The field whose values the migration reads. */
export function fieldOf(migration: FieldMigration): string {
  return migration.op === "rename-field" ? migration.from : migration.field;
}

/**
 * Gives a function from a document to its new form, which is the same object where there is nothing to do, or to the
 * reason why it stays as it is. A document is migrated wholly or not at all.
 */
export function fieldMigrator(migration: FieldMigration): (document: JsonObject) => JsonObject | string {
  const { list, names } = splitField(fieldOf(migration));
  return (document) => {
    let reason: string | undefined;
    const after = mapObjects(document, list, (object) => {
      const result = migrateObject(migration, object, names);
      if (typeof result !== "string") return result;
      reason ??= result;
      return object;
    });
    return reason ?? (after as JsonObject);
  };
}
