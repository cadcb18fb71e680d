import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { convertValue, Unfit } from "@/lib/domain/migrations/convert-value";
import { parseFieldPath, type FieldPath } from "@/lib/domain/migrations/field-path";
import {
  VALUE_ATTRIBUTE,
  WHOLE_VERTEX,
  type DataMigration,
  type MigrationOf,
} from "@/lib/domain/migrations/migration";
import { addCollection, changeCollection, connect, removeCollection } from "@/lib/domain/model/edits";
import { fieldTypeOf, withType, type FieldType } from "@/lib/domain/model/fields/field-type";
import {
  changeRuleAt,
  fieldsOf,
  ruleAt,
  withField,
  withKeywords,
  type FieldEntry,
} from "@/lib/domain/model/fields/rule-tree";
import { indexFieldOf } from "@/lib/domain/model/indexed-fields/known-fields";
import { fieldName, sortIndexes } from "@/lib/domain/model/indexes";
import {
  definitionsUsing,
  findByName,
  type CollectionModel,
  type IndexModel,
  type Model,
} from "@/lib/domain/model/model";
import { isSearchIndex, searchableFields, withSearchable } from "@/lib/domain/model/search-index";

function fieldAt(rule: JsonObject, path: FieldPath): FieldEntry | undefined {
  return findByName(fieldsOf(ruleAt(rule, path.slice(0, -1))), path.at(-1) ?? undefined);
}

/** The conversion whose results have this type. */
export function conversionTo(type: FieldType): MigrationOf<"convert-field">["to"] | undefined {
  if (type === "string" || type === "email") return "string";
  if (type === "number" || type === "integer") return "number";
  if (type === "date" || type === "date-time") return "date";
  return type === "array" ? "list" : type === "boolean" ? type : undefined;
}

/** Puts `field` in the place of the one at `path`, and makes the objects on the way. Without a field, removes it. */
function withFieldAt(rule: JsonObject, path: FieldPath, field?: FieldEntry): JsonObject {
  return changeRuleAt(rule, path.slice(0, -1), (parent) =>
    withField(Object.keys(parent).length > 0 ? parent : { type: "object" }, path.at(-1)!, field),
  );
}

function withRule(collection: CollectionModel, change: (rule: JsonObject) => JsonObject): CollectionModel {
  const { schema } = collection;
  return schema ? { ...collection, schema: { ...schema, rule: change(schema.rule) } } : collection;
}

/** What an index's name for a field has after `field`, if it names that field or one inside it. */
function restOf(name: string, field: string | undefined): string | undefined {
  const rest = field !== undefined && name.startsWith(field) ? name.slice(field.length) : undefined;
  return rest !== undefined && /^($|\.|\[\*])/.test(rest) ? rest : undefined;
}

/**
 * Changes every name of a field in the indexes. One that loses a field goes, as it would mean something else;
 * a search index keeps its other fields.
 */
function withIndexed(
  collection: CollectionModel,
  path: FieldPath,
  change: (rest: string, index: IndexModel) => string | undefined,
): CollectionModel {
  const indexes = collection.indexes.flatMap((index): IndexModel[] => {
    const follow = (value: Json): Json | undefined => {
      if (Array.isArray(value)) return value.map(follow).filter((item) => item !== undefined);
      if (typeof value !== "string" && !(isJsonObject(value) && "name" in value)) return value;
      const rest = restOf(fieldName(value), indexFieldOf(path));
      const name = rest === undefined ? fieldName(value) : change(rest, index);
      return name === undefined || typeof value === "string" ? name : { ...value, name };
    };
    const lists = ["fields", "storedValues", "prefixFields"].filter((option) => index[option]);
    const next: IndexModel = {
      ...index,
      ...Object.fromEntries(lists.map((option) => [option, follow(index[option]!)])),
    };
    if (isSearchIndex(next)) return withSearchable([], searchableFields([next]));
    return next.fields.length < index.fields.length ? [] : [next];
  });
  return { ...collection, indexes: sortIndexes(indexes) };
}

function withoutField(collection: CollectionModel, path: FieldPath): CollectionModel {
  const ruled = withRule(collection, (rule) => (fieldAt(rule, path) ? withFieldAt(rule, path) : rule));
  return withIndexed(ruled, path, () => undefined);
}

function withRenamed(collection: CollectionModel, from: FieldPath, to: FieldPath): CollectionModel {
  const ruled = withRule(collection, (rule) => {
    const field = fieldAt(rule, from);
    if (!field || fieldAt(rule, to)) return field ? withFieldAt(rule, from) : rule;
    const renamed = { ...field, name: to.at(-1)! };
    const staysPut = from.length === to.length && from.slice(0, -1).every((name, at) => name === to[at]);
    return staysPut ? withFieldAt(rule, from, renamed) : withFieldAt(withFieldAt(rule, from), to, renamed);
  });
  const name = indexFieldOf(to);
  return withIndexed(ruled, from, (rest) => name && name + rest);
}

function convertedRule(rule: JsonObject, conversion: MigrationOf<"convert-field">): JsonObject {
  const { to, dateFormat } = conversion;
  if (conversionTo(fieldTypeOf(rule)) === to || fieldTypeOf(rule) === "any") return rule;
  const convert = (value: Json): Json[] => {
    const converted = convertValue(value, conversion);
    return converted instanceof Unfit ? [] : [converted];
  };
  const isMoment = dateFormat === "seconds" || dateFormat === "milliseconds";
  const choices = to !== "list" && Array.isArray(rule.enum) ? [...new Set(rule.enum.flatMap(convert))] : [];
  const plain = withKeywords(rule, { enum: undefined, default: undefined });
  const typed = withType(plain, to === "list" ? "array" : to === "date" && isMoment ? "date-time" : to);
  return withKeywords(typed, {
    enum: choices[0] === undefined ? undefined : choices,
    default: rule.default === undefined ? undefined : convert(rule.default)[0],
    ...(to === "list" && { items: { type: rule.type! } }),
  });
}

function withConverted(
  collection: CollectionModel,
  conversion: MigrationOf<"convert-field">,
): CollectionModel {
  const path = parseFieldPath(conversion.field)!;
  const ruled = withRule(collection, (rule) =>
    fieldAt(rule, path) ? changeRuleAt(rule, path, (own) => convertedRule(own, conversion)) : rule,
  );
  // A persistent or inverted index goes on finding single values only if it looks into the list.
  const intoList = conversion.to === "list" && indexFieldOf([...path, null]);
  return withIndexed(ruled, path, (rest, { type }) =>
    intoList && rest === "" && (type === "persistent" || type === "inverted")
      ? intoList
      : indexFieldOf(path) + rest,
  );
}

/** The model once the field's values have become vertices of `to`. */
function withEdgesFor(
  model: Model,
  source: CollectionModel,
  migration: MigrationOf<"extract" | "link">,
): Model {
  const path = parseFieldPath(migration.field)!;
  const to = migration.op === "extract" ? migration.into : migration.to;
  const field = fieldAt(source.schema?.rule ?? {}, path)?.rule;
  const next = changeCollection(connect(model, migration.edges, [source.name], [to]), source.name, {
    ...withoutField(source, path),
  });
  if (migration.op === "link" || findByName(model.collections, to)) return next;
  const value = field && fieldTypeOf(field) === "array" ? ruleAt(field, [null]) : field;
  const name = migration.attribute ?? VALUE_ATTRIBUTE;
  const rule =
    value && fieldTypeOf(value) !== "object"
      ? withField({ type: "object" }, name, { name, required: true, rule: value })
      : value;
  return changeCollection(next, to, {
    schema: rule ? { level: "strict", message: "", rule } : null,
    replicationFactor: model.graph?.type === "smart" ? "satellite" : undefined,
  });
}

function withInlined(model: Model, source: CollectionModel, migration: MigrationOf<"inline">): Model {
  const { from, edges, list, attribute = VALUE_ATTRIBUTE } = migration;
  const path = parseFieldPath(migration.field)!;
  const vertex = findByName(model.collections, from)?.schema?.rule ?? {};
  const named = SYSTEM_ATTRIBUTES.includes(attribute) ? { type: "string" } : ruleAt(vertex, [attribute]);
  const value = attribute === WHOLE_VERTEX ? { ...vertex, type: "object" } : named;
  const field = { name: path.at(-1)!, required: false, rule: list ? { type: "array", items: value } : value };
  const ruled = withRule(source, (rule) => (fieldAt(rule, path) ? rule : withFieldAt(rule, path, field)));
  const next = changeCollection(model, source.name, ruled);
  const definition = findByName(model.collections, edges);
  if (definition?.from.length !== 1 || definition.to.length !== 1) return next;
  const unlinked = removeCollection(next, edges, { drop: true });
  const own = fieldsOf(vertex).some(({ name }) => attribute !== WHOLE_VERTEX && name !== attribute);
  const stays = own || attribute === "_key" || from === source.name || definitionsUsing(unlinked, from)[0];
  return stays ? unlinked : removeCollection(unlinked, from, { drop: true });
}

function reversed({ from, to, constraints }: CollectionModel): Partial<CollectionModel> {
  const { perSource, perTarget, excludedPairs, ...others } = constraints ?? {};
  const pairs = excludedPairs?.map((pair) => ({ from: pair.to, to: pair.from }));
  const turned = {
    ...others,
    ...(perTarget && { perSource: perTarget }),
    ...(perSource && { perTarget: perSource }),
    ...(pairs && { excludedPairs: pairs }),
  };
  return { from: to, to: from, ...(constraints && { constraints: turned }) };
}

function withMoved(model: Model, source: CollectionModel, { into }: MigrationOf<"move">): Model {
  const { name, type, schema, indexes, from, to } = source;
  const added = findByName(model.collections, into)
    ? model
    : changeCollection(addCollection(model, into, type), into, { schema, indexes });
  if (type === "edge") return connect(added, into, from, to);
  const withInto = (ends: string[]): string[] => (ends.includes(name) ? [into] : []);
  return definitionsUsing(added, name).reduce(
    (next, definition) => connect(next, definition.name, withInto(definition.from), withInto(definition.to)),
    added,
  );
}

/** The rules, indexes, collections and definitions that the migration's results need. What has them already stays. */
export function followMigration(model: Model, migration: DataMigration): Model {
  const source = findByName(model.collections, migration.collection);
  if (!source) return model;
  const change = (next: Partial<CollectionModel>): Model => changeCollection(model, source.name, next);
  switch (migration.op) {
    case "rename-field":
      return change(withRenamed(source, parseFieldPath(migration.from)!, parseFieldPath(migration.to)!));
    case "remove-field":
      return change(withoutField(source, parseFieldPath(migration.field)!));
    case "convert-field":
      return change(withConverted(source, migration));
    case "fill-field":
      return model;
    case "extract":
    case "link":
      return withEdgesFor(model, source, migration);
    case "inline":
      return withInlined(model, source, migration);
    case "reverse-edges":
      return change(reversed(source));
    case "move":
      return withMoved(model, source, migration);
  }
}

export function withMigration(model: Model, migration: DataMigration): Model {
  return { ...followMigration(model, migration), migrations: [...(model.migrations ?? []), migration] };
}
