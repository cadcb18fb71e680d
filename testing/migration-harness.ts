import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { define } from "@/lib/domain/model/edits";
import { withMigration } from "@/lib/domain/model/migrating/with-migration";
import type { Model } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { applyModel, applyOrThrow } from "@/lib/server/modeller/apply-model";
import { makePlan } from "@/lib/server/modeller/make-plan";
import { draftWayBack, readModelHistory } from "@/lib/server/modeller/model-history";
import { readModel } from "./model-harness";

export const insertInto = (db: Connection, name: string, body: object[]) =>
  db.request("POST", `/_api/document/${name}`, { body });

/** The graph g, in which people know people and own cars. */
export async function createPeople(
  db: Connection,
  documents: Record<string, object[]>,
  edit = (model: Model) => model,
) {
  const empty: Model = { graph: { name: "g", type: "general" }, collections: [], drop: [] };
  const model = define(define(empty, "knows", ["people"], ["people"]), "owns", ["people"], ["cars"]);
  await applyOrThrow(db, { model });
  for (const [name, body] of Object.entries(documents)) await insertInto(db, name, body);
  await applyOrThrow(db, { model: edit(model) });
}

export const documentsOf = (db: Connection, name: string) =>
  db.query<any>(aql`FOR doc IN ${collectionRef(name)} SORT doc._key RETURN UNSET(doc, "_id", "_rev")`);

export const endsIn = async (db: Connection, name: string) =>
  (await documentsOf(db, name)).map(({ _from, _to }) => `${_from} ${_to}`).sort();

export async function allDocuments(db: Connection) {
  const all: Record<string, unknown[]> = {};
  for (const { name } of await listCollections(db))
    if (!name.startsWith("edgewise_")) all[name] = await documentsOf(db, name);
  return all;
}

/** The model as the modeller would draft it. Migrations without an id get their place as one. */
export async function drafted(db: Connection, ...migrations: object[]): Promise<Model> {
  return migrations.reduce<Model>(
    (model, migration, at) => withMigration(model, { id: `m${at}`, ...migration } as any),
    await readModel(db),
  );
}

export const planOf = async (db: Connection, model: Model) => (await makePlan(db, { model })).plan;

export async function applied(db: Connection, request: Parameters<typeof applyModel>[1]) {
  const outcome = await applyModel(db, request);
  if (outcome.failure) throw new Error(`${outcome.remaining[0]}: ${outcome.failure.message}`);
  return outcome;
}

export const migrate = async (db: Connection, ...migrations: object[]) =>
  applied(db, { model: await drafted(db, ...migrations) });

/** The keys of the graph's versions, oldest first. */
export async function versionsOf(db: Connection, graph = "g") {
  const { entries } = await readModelHistory(db, { graph });
  return entries.flatMap(({ _key, hasVersion }) => (hasVersion ? _key : [])).reverse();
}

export async function goBackTo(db: Connection, version: number) {
  return applied(db, await draftWayBack(db, { graph: "g", key: (await versionsOf(db)).at(version)! }));
}
