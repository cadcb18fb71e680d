import type { JsonObject } from "@/lib/domain/json/exact-json";
import { fieldText, type FieldPath } from "@/lib/domain/migrations/field-path";
import type { FieldMigration } from "@/lib/domain/migrations/migrate-fields";
import { fieldTypeOf } from "@/lib/domain/model/fields/field-type";
import { fieldsOf, ruleAt, type FieldEntry } from "@/lib/domain/model/fields/rule-tree";
import { storedAs, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";
import { conversionTo, followMigration } from "./with-migration";

function offersIn(
  collection: string,
  parent: FieldPath,
  before: JsonObject,
  after: JsonObject,
): FieldMigration[] {
  const [was, is] = [fieldsOf(before), fieldsOf(after)];
  const text = ({ name }: FieldEntry): string => fieldText([...parent, name]);
  const common = { id: "", collection };
  const ofFields = was.flatMap((old, at): FieldMigration[] => {
    const field = findByName(is, old.name);
    if (!field) {
      // A renamed field keeps its place in the rule.
      const successor = is[at] && !findByName(was, is[at].name) ? is[at] : undefined;
      return successor
        ? [{ ...common, op: "rename-field", from: text(old), to: text(successor) }]
        : [{ ...common, op: "remove-field", field: text(old) }];
    }
    const [from, to] = [old, field].map(({ rule }) => conversionTo(fieldTypeOf(rule)));
    return to && to !== from
      ? [{ ...common, op: "convert-field", field: text(field), to }]
      : offersIn(collection, [...parent, old.name], old.rule, field.rule);
  });
  const fills = is.flatMap((field): FieldMigration[] => {
    const value = field.rule.default ?? null;
    const isNeeded = field.required && !findByName(was, field.name)?.required && value !== null;
    return isNeeded ? [{ ...common, op: "fill-field", field: text(field), value }] : [];
  });
  const items = [before, after].every((rule) => fieldTypeOf(rule) === "array")
    ? offersIn(collection, [...parent, null], ruleAt(before, [null]), ruleAt(after, [null]))
    : [];
  return [...ofFields, ...fills, ...items];
}

/** The migrations, still without ids, that would make a collection's documents follow the edits to its rule. */
export function offeredMigrations(live: LiveState, model: Model, wanted: CollectionModel): FieldMigration[] {
  const stored = storedAs(live, wanted);
  if (!stored?.count || !stored.settings.schema || !wanted.schema) return [];
  const own = (model.migrations ?? []).flatMap((migration) =>
    migration.op !== "undo" && migration.collection === wanted.name ? migration : [],
  );
  // Going back brings the rule and the documents of one version.
  if (model.migrations?.some(({ op }) => op === "undo")) return [];
  const start: Model = { graph: null, collections: [{ ...stored.settings, name: wanted.name }], drop: [] };
  const expected =
    findByName(own.reduce(followMigration, start).collections, wanted.name)?.schema?.rule ?? {};
  return offersIn(wanted.name, [], expected, wanted.schema.rule).filter(
    (offer) =>
      !own.some(
        (other) =>
          other.op === offer.op && "field" in other && "field" in offer && other.field === offer.field,
      ),
  );
}
