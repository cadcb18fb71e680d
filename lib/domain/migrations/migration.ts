import { z } from "zod";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { MAX_DEPTH } from "@/lib/domain/changes/limits";
import { filterSchema } from "@/lib/domain/filter/condition";
import { isJsonObject } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";
import { sameJson } from "@/lib/domain/json/same-json";
import { isWithin, parseFieldPath, splitField } from "./field-path";

export const CONVERSIONS = ["string", "number", "boolean", "date", "list"] as const;
const MAX_MIGRATIONS = 1000;
const MAX_ID_LENGTH = 120;
const MAX_FIELD_LENGTH = 1000;
/** The attribute of an extracted vertex that holds the value, unless another is named. */
export const VALUE_ATTRIBUTE = "name";
/** As the attribute to inline: all of the vertex, as an object. */
export const WHOLE_VERTEX = "*";

const id = z
  .string()
  .min(1, "Give the migration an id.")
  .max(MAX_ID_LENGTH, `An id has at most ${MAX_ID_LENGTH} characters.`);
const name = z.string().min(1, "Name the collection.");
const field = z
  .string()
  .min(1, "Name the field.")
  .max(MAX_FIELD_LENGTH, `A field has at most ${MAX_FIELD_LENGTH} characters.`);
const attribute = z.string().min(1, "Name the attribute.").optional();
/** `ifPresent` passes over a migration whose documents' collection is gone, instead of refusing it. */
const common = { id, collection: name, ifPresent: z.boolean().optional() };

const variants = [
  z.strictObject({ ...common, op: z.literal("rename-field"), from: field, to: field }),
  z.strictObject({ ...common, op: z.literal("remove-field"), field }),
  z.strictObject({
    ...common,
    op: z.literal("convert-field"),
    field,
    to: z.enum(CONVERSIONS),
    separator: z.string().min(1, "Give the separator.").optional(),
    decimal: z.enum([".", ","]).optional(),
    dateFormat: z.enum(["day-first", "month-first", "seconds", "milliseconds"]).optional(),
  }),
  z.strictObject({
    ...common,
    op: z.literal("fill-field"),
    field,
    value: jsonSchema.optional(),
    from: field.optional(),
  }),
  z.strictObject({ ...common, op: z.literal("extract"), field, into: name, edges: name, attribute }),
  z.strictObject({
    ...common,
    op: z.literal("inline"),
    field,
    from: name,
    edges: name,
    attribute,
    list: z.boolean().optional(),
  }),
  z.strictObject({ ...common, op: z.literal("link"), field, to: name, edges: name }),
  z.strictObject({ ...common, op: z.literal("reverse-edges") }),
  z.strictObject({ ...common, op: z.literal("move"), into: name, where: filterSchema.optional() }),
  z.strictObject({ id, op: z.literal("undo"), migration: id }),
] as const;

export const migrationSchema = z.discriminatedUnion("op", variants, {
  error({ input }) {
    if (!isJsonObject(input)) return undefined;
    const known = variants.map(({ shape }) => shape.op.value).join(", ");
    return `${typeof input.op === "string" ? `There is no op “${input.op}”` : "The op is missing"}. Use one of ${known}.`;
  },
});

export function settingsOfOp(op: unknown): string[] {
  return Object.keys(variants.find(({ shape }) => shape.op.value === op)?.shape ?? {});
}

export const migrationsSchema = z.array(migrationSchema).max(MAX_MIGRATIONS);

export type Migration = z.output<typeof migrationSchema>;
export type MigrationOf<Op extends Migration["op"]> = Extract<Migration, { op: Op }>;
/** Any but an undo, which only names another. */
export type DataMigration = Exclude<Migration, { op: "undo" }>;

/** What is wrong with one setting of a migration. */
export interface SettingProblem {
  setting: string;
  message: string;
}

const COLLECTION_SETTINGS: Partial<Record<Migration["op"], string[]>> = {
  extract: ["into", "edges"],
  inline: ["from", "edges"],
  link: ["to", "edges"],
  move: ["into"],
};

/** The collections that it names, each with its setting. */
export function collectionsIn(migration: DataMigration): [setting: string, name: string][] {
  const settings = ["collection", ...(COLLECTION_SETTINGS[migration.op] ?? [])];
  return settings.map((setting) => [setting, String((migration as Record<string, unknown>)[setting])]);
}

export function namesInMigration(migration: Migration): string[] {
  return migration.op === "undo" ? [] : collectionsIn(migration).map(([, collection]) => collection);
}

export function withNames<T extends DataMigration>(migration: T, nameOf: (name: string) => string): T {
  const named = collectionsIn(migration).map(([setting, collection]) => [setting, nameOf(collection)]);
  return { ...migration, ...Object.fromEntries(named) };
}

/** The collections that it adds documents to. */
export function filledBy(migration: DataMigration): string[] {
  if (migration.op === "extract") return [migration.into, migration.edges];
  return migration.op === "link" ? [migration.edges] : migration.op === "move" ? [migration.into] : [];
}

/** The collections that it takes documents out of. */
export function drainedBy(migration: DataMigration): string[] {
  if (migration.op === "inline") return [migration.edges, migration.from];
  return migration.op === "move" ? [migration.collection] : [];
}

/** Whether both do the same, whatever they are called. */
export function sameWork(a: Migration, b: Migration): boolean {
  const unnamed = { id: undefined, ifPresent: undefined };
  return sameJson({ ...a, ...unnamed }, { ...b, ...unnamed });
}

function fieldProblem(text: string, { reads = false, inLists = true } = {}): string | false {
  const path = parseFieldPath(text);
  if (!path || path.at(-1) === null)
    return 'Write a field as name, address.town or lines[].price, with "quotes" round a name that holds a dot.';
  if (path.length > MAX_DEPTH) return `A field can be nested at most ${MAX_DEPTH} levels deep.`;
  if (!inLists && path.includes(null)) return "This cannot be a field inside a list's items.";
  return !reads && SYSTEM_ATTRIBUTES.includes(path[0]!) && `${path[0]} belongs to the database.`;
}

function pairProblem(a: string, b: string): string | false {
  if (a === b) return "This is the same field.";
  if (!sameJson(splitField(a).list, splitField(b).list))
    return "Both fields must be in the same list's items.";
  const [one, other] = [parseFieldPath(a) ?? [], parseFieldPath(b) ?? []];
  return (
    (isWithin(one, other) || isWithin(other, one)) &&
    "One of these fields lies inside the other. Take two steps, by way of a third name."
  );
}

function findings(migration: DataMigration): Record<string, string | false | undefined> {
  switch (migration.op) {
    case "rename-field": {
      const { from, to } = migration;
      return { from: fieldProblem(from), to: fieldProblem(to) || pairProblem(from, to) };
    }
    case "remove-field":
    case "convert-field":
      return { field: fieldProblem(migration.field) };
    case "fill-field": {
      const { field: filled, from, value } = migration;
      return {
        field: fieldProblem(filled),
        from: from && (fieldProblem(from, { reads: true }) || pairProblem(from, filled)),
        value:
          (value === null && "Null is no value to fill with.") ||
          (from !== undefined && value !== undefined && "Give either a value or another field."),
      };
    }
    case "extract":
      return {
        field: fieldProblem(migration.field, { inLists: false }),
        into: migration.into === migration.collection && "Choose another collection for the values.",
        attribute:
          SYSTEM_ATTRIBUTES.includes(migration.attribute ?? "") &&
          `${migration.attribute} belongs to the database.`,
      };
    case "inline":
    case "link":
      return { field: fieldProblem(migration.field, { inLists: false }) };
    case "move":
      return { into: migration.into === migration.collection && "The documents are in it already." };
    case "reverse-edges":
      return {};
  }
}

/** What is wrong with a migration, whatever the database holds. */
export function checkMigration(migration: Migration): SettingProblem[] {
  return Object.entries(migration.op === "undo" ? {} : findings(migration)).flatMap(([setting, message]) =>
    message ? [{ setting, message }] : [],
  );
}
