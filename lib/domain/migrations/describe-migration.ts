import { pathLabel } from "@/lib/domain/changes/edits";
import { OPERATORS, takesValue, type Condition } from "@/lib/domain/filter/condition";
import { showValue } from "./migrate-fields";
import type { CONVERSIONS, Migration } from "./migration";

export const CONVERSION_WORDS: Record<(typeof CONVERSIONS)[number], string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  date: "a date",
  list: "a list",
};

function describeCondition({ path, is, value = null }: Condition): string {
  return [pathLabel(path) || "anything", OPERATORS[is], takesValue(is) && showValue(value)]
    .filter(Boolean)
    .join(" ");
}

/** `undone` is the migration that an undo names, where that is known. */
export function describeMigration(migration: Migration, undone?: Migration): string {
  if (migration.op === "undo") return `Undo “${undone ? describeMigration(undone) : migration.migration}”`;
  const { collection } = migration;
  switch (migration.op) {
    case "rename-field":
      return `Rename the field ${migration.from} of ${collection} to ${migration.to}`;
    case "remove-field":
      return `Remove the field ${migration.field} from ${collection}`;
    case "convert-field":
      return `Convert ${migration.field} of ${collection} to ${CONVERSION_WORDS[migration.to]}`;
    case "fill-field": {
      const { field, from, value } = migration;
      const filling = from ? `the value of ${from}` : value === undefined ? "its default" : showValue(value);
      return `Fill ${field} of ${collection} with ${filling}`;
    }
    case "extract":
      return `Extract ${migration.field} of ${collection} into ${migration.into}, joined by ${migration.edges}`;
    case "inline":
      return `Turn the edges of ${migration.edges} to ${migration.from} into the field ${migration.field} of ${collection}`;
    case "link":
      return `Turn the keys in ${migration.field} of ${collection} into edges of ${migration.edges} to ${migration.to}`;
    case "reverse-edges":
      return `Reverse the edges of ${collection}`;
    case "move": {
      const where = migration.where?.map(describeCondition).join(" and ");
      return `Move ${where ? `the documents of ${collection} where ${where}` : `all of ${collection}`} to ${migration.into}`;
    }
  }
}
