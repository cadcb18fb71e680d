import type { Connection } from "@/lib/arango/connection";
import { readOwnAccess } from "@/lib/catalogue/access";
import { isTeamCollection } from "@/lib/catalogue/collections";
import { listGraphs, type NamedGraph } from "@/lib/catalogue/graphs";
import { refuse } from "@/lib/failure/failure";
import { hasTeamFeatures } from "@/lib/team/team-features";
import type { Change } from "./change";
import { type CollectionRules, readCollectionRules } from "./collection-rules";
import { edgeCollectionsAround } from "./definitions";
import { splitId } from "./document";

/** What must be known about a list of changes before its transaction begins. */
export interface WriteScope {
  graphs: NamedGraph[];
  /** Of each collection that a change names. */
  rules: Map<string, CollectionRules>;
  /** The edge collections that may lose edges along with a vertex. */
  cascade: string[];
  keepsHistory: boolean;
}

export function collectionOf(change: Change): string {
  return change.kind === "create" ? change.collection : splitId(change.id).collection;
}

export async function readWriteScope(db: Connection, changes: Change[]): Promise<WriteScope> {
  const names = [...new Set(changes.map(collectionOf))];
  const reserved = names.find((name) => name.startsWith("_") || isTeamCollection(name));
  if (reserved) refuse("invalid", `${reserved} is managed for you, and cannot be edited by hand here.`);
  const [graphs, keepsHistory, rules] = await Promise.all([
    listGraphs(db),
    hasTeamFeatures(db),
    Promise.all(names.map((name) => readCollectionRules(db, name))),
  ]);
  const losing = new Set(changes.filter(({ kind }) => kind === "delete").map(collectionOf));
  return {
    graphs,
    keepsHistory,
    rules: new Map(rules.map((entry) => [entry.name, entry])),
    cascade: [...new Set([...losing].flatMap((name) => edgeCollectionsAround(graphs, name)))],
  };
}

/** The server's refusal names no collection, so this finds the one and says what it is needed for. */
export async function refuseMissingRight(
  db: Connection,
  collections: string[],
  scope?: WriteScope,
): Promise<void> {
  for (const name of collections) {
    if ((await readOwnAccess(db, db.database, name)) === "rw") continue;
    let purpose = "";
    if (isTeamCollection(name)) purpose = "Changes in this database are recorded in its history, and ";
    else if (scope && !scope.rules.has(name)) purpose = "A vertex's edges are deleted with it, and ";
    refuse("forbidden", `${purpose}${purpose ? "you" : "You"} lack the right to write to ${name}.`, {
      advice: "Nothing was changed. Ask an administrator for that right.",
    });
  }
}
