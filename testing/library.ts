import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { editOf, type Applied, type Change } from "@/lib/domain/changes/change";
import { omit } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { writeItems } from "@/lib/server/changes/write-steps";
import { enableTeamFeatures } from "@/lib/server/team/team-features";

/** Writes as another client would, past the write path. */
export const insert = (db: Connection, collection: string, documents: object[]) =>
  writeItems(db, "POST", collection, documents);

export const stored = async (db: Connection, id: string) => (await readDocuments(db, [id])).get(id)!;

/** Every document by key, without what differs between runs. */
export async function contents(db: Connection, collection: string) {
  const documents = await db.query<JsonObject>(
    aql`FOR doc IN ${collectionRef(collection)} SORT doc._key RETURN doc`,
  );
  return documents.map((document) => omit(document, ["_id", "_rev"]));
}

export async function apply(db: Connection, ...changes: Change[]): Promise<Applied> {
  const outcome = await applyChanges(db, changes);
  if (outcome.status === "conflict") throw new Error(`Conflict: ${outcome.conflicts[0]!.reason}`);
  return outcome;
}

/** Sets attributes through the write path. */
export async function edit(db: Connection, id: string, attributes: JsonObject) {
  const seen = await stored(db, id);
  return apply(db, editOf(seen, { ...seen, ...attributes }));
}

/** The graph `library`, with team features on: two authors and three books. */
export async function createLibrary(db: Connection) {
  const edgeDefinitions = [
    { collection: "wrote", from: ["authors"], to: ["books"] },
    { collection: "cites", from: ["books"], to: ["books"] },
  ];
  await db.request("POST", "/_api/gharial", { body: { name: "library", edgeDefinitions } });
  await insert(db, "authors", [
    { _key: "austen", name: "Jane Austen", born: 1775 },
    { _key: "shelley", name: "Mary Shelley", born: 1797 },
  ]);
  await insert(db, "books", [
    { _key: "emma", title: "Emma", year: 1815, shelf: "A" },
    { _key: "frankenstein", title: "Frankenstein", year: 1818, shelf: "B" },
    { _key: "persuasion", title: "Persuasion", year: 1817, shelf: "A" },
  ]);
  await insert(db, "wrote", [
    { _key: "w1", _from: "authors/austen", _to: "books/emma" },
    { _key: "w2", _from: "authors/austen", _to: "books/persuasion" },
    { _key: "w3", _from: "authors/shelley", _to: "books/frankenstein" },
  ]);
  await enableTeamFeatures(db);
  return db;
}

export const ODD_KEYS = ["a%41", "aA", "a:b:c", "it's", ".", ".."];
export const ODD_NAMES = ["a.b", "__proto__", "", "<script>"];
export const FRAGILE_VALUES = {
  zeros: "007",
  empty: "",
  nothing: null,
  list: [],
  lines: "one\ntwo\r\nthree\n",
  v: 5000000000000000001n,
};
