import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { Change } from "@/lib/domain/changes/change";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { hasTeamFeatures } from "@/lib/server/team/team-features";
import { readCollectionRules } from "./collection-rules";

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
