import type * as Tree from "@/aql-language/syntax-tree";
import type { WriteOptions } from "@/engine/core/data-access";
import type { ValueObject } from "@/engine/core/value";
import { aqlError } from "../errors";
import type { Write } from "./plan";
import type { Planner } from "./planner";
import type { Planning } from "./planning";
import { INDEX_OPTIONS, indexHintIn, isAnything, type OptionRules, readOptions } from "./read-options";
import { attribute, binary, chained, constant, element, reference, type Term, type Variable } from "./term";

const FLAGS =
  "waitForSync skipDocumentValidation keepNull mergeObjects overwrite ignoreRevs exclusive ignoreErrors refillIndexCaches";
const WRITE_OPTIONS: OptionRules = {
  ...Object.fromEntries(FLAGS.split(" ").map((name) => [name, isAnything])),
  overwriteMode: ["conflict", "ignore", "update", "replace"],
  versionAttribute: (value) => typeof value === "string",
};
const UPSERT_OPTIONS = { ...WRITE_OPTIONS, ...INDEX_OPTIONS, readOwnWrites: isAnything };

export function planWrite(planner: Planner, node: Tree.Write): void {
  const { planning, expressions } = planner;
  const selector = node.selector && expressions.resolve(node.selector);
  const document = expressions.resolve(node.document);
  const options = writeOptions(readOptions(planner, node.options, node.kind.toUpperCase(), WRITE_OPTIONS));
  const collection = planning.nameOf(node.collection);
  const hasOld = node.kind !== "insert" || ["update", "replace"].includes(options.overwriteMode ?? "");
  addWrite(planning, { kind: "write", action: node.kind, collection, selector, document, options }, hasOld);
}

export function planUpsert(planner: Planner, node: Tree.Upsert): void {
  const { planning, expressions } = planner;
  const given = readOptions(planner, node.options, "UPSERT", UPSERT_OPTIONS);
  const collection = planning.useCollection(planning.nameOf(node.collection));
  const matches = planning.subquery(() => {
    const out = planning.temporary();
    if (node.lookup.kind === "filter") planning.scope.implied.set("CURRENT", out);
    const conditions =
      node.lookup.kind === "filter"
        ? chained("&&", expressions.resolve(node.lookup.condition))
        : exampleConditions(planner, reference(out), node.lookup);
    const readsOwnWrites = Boolean(given.readOwnWrites ?? true);
    const hint = indexHintIn(given);
    // The searched values, subqueries among them, are planned ahead of the loop, where an index can use them.
    planning.add({
      kind: "collection",
      collection,
      out,
      hint,
      readsOwnWrites,
      lookups: [],
      descending: false,
    });
    for (const condition of conditions) planning.add({ kind: "filter", condition });
    planning.add({ kind: "limit", offset: 0, count: 1, fullCount: false });
    planning.add({ kind: "return", value: reference(out), distinct: false });
  });
  const found = imply(planning, "OLD");
  planning.add({ kind: "calculation", out: found, value: element(reference(matches), constant(0)) });
  const fallback = expressions.resolve(node.insert);
  const document = expressions.resolve(node.change);
  const parts = { selector: reference(found), document, fallback, options: writeOptions(given) };
  addWrite(planning, { kind: "write", action: node.action, collection: collection.name, ...parts }, false);
}

function exampleConditions(planner: Planner, base: Term, example: Tree.ObjectLiteral): Term[] {
  return example.entries.flatMap(({ key, computed, value = key }) => {
    const name =
      key.kind === "name" && !computed
        ? key.name
        : key.kind === "parameter" && planner.planning.parameter(key);
    if (typeof name !== "string")
      throw aqlError("badParameter", "expecting object literal with literal attribute names in example");
    if (value.kind === "object" && value.entries.length > 0)
      return exampleConditions(planner, attribute(base, name), value);
    return [binary("==", attribute(base, name), planner.expressions.resolve(value))];
  });
}

function addWrite(planning: Planning, write: Write, hasOld: boolean): void {
  planning.useCollection(write.collection, write.options.exclusive ? "exclusive" : "write");
  planning.written.add(write.collection);
  if (hasOld) write.old = imply(planning, "OLD");
  if (write.action !== "remove") write.new = imply(planning, "NEW");
  planning.add(write);
}

function imply(planning: Planning, name: "OLD" | "NEW"): Variable {
  const variable = planning.temporary(`$${name}`);
  planning.scope.implied.set(name, variable);
  return variable;
}

function writeOptions(given: ValueObject): Write["options"] {
  const flag = (name: string, absent = false): boolean => (name in given ? Boolean(given[name]) : absent);
  return {
    overwriteMode:
      (given.overwriteMode as WriteOptions["overwriteMode"]) ?? (flag("overwrite") ? "replace" : undefined),
    versionAttribute: given.versionAttribute as string | undefined,
    keepNull: flag("keepNull", true),
    mergeObjects: flag("mergeObjects", true),
    waitForSync: flag("waitForSync"),
    skipValidation: flag("skipDocumentValidation"),
    ignoreErrors: flag("ignoreErrors"),
    ignoreRevs: flag("ignoreRevs", true),
    exclusive: flag("exclusive"),
  };
}
