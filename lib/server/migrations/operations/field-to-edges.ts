import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { editOf, type Change } from "@/lib/domain/changes/change";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { contentOf, splitId, SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { valueAt } from "@/lib/domain/changes/edits";
import { getAttribute, isJsonObject, type Json } from "@/lib/domain/json/exact-json";
import { canonicalJson, sameJson } from "@/lib/domain/json/same-json";
import { Unfit } from "@/lib/domain/migrations/convert-value";
import { splitField, withValue } from "@/lib/domain/migrations/field-path";
import { showValue } from "@/lib/domain/migrations/migrate-fields";
import { VALUE_ATTRIBUTE, type MigrationOf } from "@/lib/domain/migrations/migration";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { countEdgesAt } from "@/lib/server/changes/count-edges-at";
import { readDocuments, readIdentities } from "@/lib/server/changes/read-documents";
import type { Batch, Operation, Surroundings } from "./operation";
import { keysFor, vertexContent } from "./value-vertex";

/** The vertex that stands for a value, with the change that creates it if it is new. */
type Target = { id: string; creation?: Extract<Change, { kind: "create" }> } | Unfit;
/** Answers in the order of the values. */
type FindTargets = (values: Json[]) => Promise<Target[]>;

/** A document's field goes in the same transaction as its edges come, so it is never done twice. */
function fieldToEdges({ field, edges }: MigrationOf<"extract" | "link">, find: FindTargets): Operation {
  const { names } = splitField(field);
  const itemsOf = (document: StoredDocument): Json[] => [valueAt(document, names) ?? []].flat();
  return async (documents) => {
    const holding = documents.filter((document) => valueAt(document, names) !== undefined);
    const values = new Map(holding.flatMap(itemsOf).map((value) => [canonicalJson(value), value]));
    const found = values.size > 0 ? await find([...values.values()]) : [];
    const targets = new Map([...values.keys()].map((text, at) => [text, found[at]!]));
    const batch: Batch = { fates: [], changes: [] };
    const creations = new Set<Change>();
    for (const document of holding) {
      const ids: string[] = [];
      const own = itemsOf(document).map((value) => ({ value, target: targets.get(canonicalJson(value))! }));
      const unfit = own.find(({ target }) => target instanceof Unfit);
      if (unfit) {
        batch.fates.push({ document, left: `${showValue(unfit.value)} ${(unfit.target as Unfit).reason}` });
        continue;
      }
      for (const { id, creation } of own.map(({ target }) => target as Exclude<Target, Unfit>)) {
        if (creation) creations.add(creation);
        ids.push(id);
        batch.changes.push({ kind: "create", collection: edges, document: { _from: document._id, _to: id } });
      }
      const after = withValue(document, names, undefined);
      batch.changes.push(editOf(document, after));
      batch.fates.push({ document, after, result: ids[0] ? `${edges} to ${ids.join(", ")}` : "no edge" });
      batch.hadLists ||= Array.isArray(valueAt(document, names));
    }
    return { ...batch, changes: [...creations, ...batch.changes] };
  };
}

function vertexProblem(value: Json): string | false {
  if (value === null || Array.isArray(value)) return "is a list's item that cannot be a vertex";
  if (typeof value === "string" && value.trim() === "") return "is empty text";
  const reserved = isJsonObject(value) && SYSTEM_ATTRIBUTES.find((name) => Object.hasOwn(value, name));
  return reserved ? `has the attribute ${reserved}, which belongs to the database` : false;
}

/** Dangling edges may lead to a new vertex already. An undo must know them, to remove it and leave them. */
async function withAdoptions(db: Connection, into: string, targets: Target[]): Promise<Target[]> {
  const ids = targets.flatMap((target) => (target instanceof Unfit || !target.creation ? [] : target.id));
  if (ids.length === 0) return targets;
  const counts = await countEdgesAt(db, edgeCollectionsAround(await listGraphs(db), into), ids);
  return targets.map((target) => {
    if (target instanceof Unfit || !target.creation || !counts.get(target.id)) return target;
    return { ...target, creation: { ...target.creation, adopted: counts.get(target.id) } };
  });
}

export function extractField(migration: MigrationOf<"extract">, around: Surroundings): Operation {
  const { into, attribute = VALUE_ATTRIBUTE } = migration;
  const idsFor = (value: Json): string[] => keysFor(value).map((key) => `${into}/${key}`);

  async function findByValue(values: Json[]): Promise<Map<string, Target>> {
    const rows = await around.db.query<[Json, string, number]>(aql`
      FOR vertex IN ${collectionRef(into)}
        FILTER vertex.${attribute} IN ${values}
        COLLECT value = vertex.${attribute} AGGREGATE id = MIN(vertex._id), holders = COUNT(1)
        RETURN [value, id, holders]`);
    return new Map(
      rows.map(([value, id, holders]) => [
        canonicalJson(value),
        holders > 1 ? new Unfit(`is the ${attribute} of several vertices in ${into}`) : { id },
      ]),
    );
  }

  return fieldToEdges(migration, async (values) => {
    const plain = values.filter((value) => typeof value !== "object");
    const named = around.reusesVertices ? await findByValue(plain) : undefined;
    const stored = await readDocuments(around.db, values.flatMap(idsFor));
    const claimed = new Set<string>();
    const targets = values.map((value): Target => {
      const problem = vertexProblem(value);
      if (problem) return new Unfit(problem);
      const ids = idsFor(value);
      const holds = (vertex?: StoredDocument): boolean =>
        sameJson(
          vertex && (isJsonObject(value) ? contentOf(vertex) : getAttribute(vertex, attribute)),
          value,
        );
      const [own, byValue] = [ids.find((id) => holds(stored.get(id))), named?.get(canonicalJson(value))];
      if (byValue || own) return byValue ?? { id: own! };
      const id = ids.find((each) => !stored.has(each) && !claimed.has(each));
      if (!id) return new Unfit(`needs the key of ${ids.at(-1)}, which holds something else`);
      claimed.add(id);
      const document = { ...vertexContent(value, attribute), _key: splitId(id).key };
      return { id, creation: { kind: "create", collection: into, document } };
    });
    return around.isPreview ? targets : withAdoptions(around.db, into, targets);
  });
}

export function linkField(migration: MigrationOf<"link">, { db }: Surroundings): Operation {
  const prefix = `${migration.to}/`;
  const idOf = (value: Json): string | undefined => {
    if (typeof value === "object" || typeof value === "boolean") return undefined;
    return String(value).startsWith(prefix) ? String(value) : prefix + value;
  };
  return fieldToEdges(migration, async (values) => {
    const ids = values.map(idOf);
    const stored = await readIdentities(
      db,
      ids.filter((id) => id !== undefined),
    );
    return ids.map((id) => (id && stored.has(id) ? { id } : new Unfit(`is no key in ${migration.to}`)));
  });
}
