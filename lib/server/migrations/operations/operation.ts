import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import { contentOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";

/** `after` is null for a document that leaves its collection. */
export type Fate = { document: StoredDocument } & (
  { after: JsonObject | null; result?: string; left?: undefined } | { left: string }
);

/** What a migration makes of some documents. Those that need nothing have no fate. */
export interface Batch {
  fates: Fate[];
  /** For one transaction. */
  changes: Change[];
  /** Remember the documents written in this collection, as nothing in them shows that they are done. */
  marks?: string;
  /** The changes are only a part, and the same documents need another turn. */
  again?: boolean;
  hadLists?: boolean;
}

/** It only reads, so a preview and a run can share it. */
export type Operation = (documents: StoredDocument[]) => Promise<Batch>;

export interface Traits {
  /** Sharded by its graph: an edge's ends are fixed, and the server makes its key. */
  isSmart: boolean;
  takesKeys: boolean;
}

export interface Surroundings {
  db: Connection;
  /** Nothing is written, so only the fates count. */
  isPreview?: boolean;
  /** The definitions that the edges must fit afterwards. */
  definitions: EdgeDefinition[];
  traitsOf: (collection: string) => Promise<Traits>;
  readMarks: (ids: string[]) => Promise<Set<string>>;
  /** The vertices in an extraction's collection are not all its own. */
  reusesVertices?: boolean;
}

export async function withEnds(
  { traitsOf }: Surroundings,
  edge: StoredDocument,
  ends: { _from: string; _to: string },
): Promise<Change[]> {
  const { collection } = splitId(edge._id);
  if (!(await traitsOf(collection)).isSmart) return [editOf(edge, { ...edge, ...ends })];
  return [deletionOf(edge), { kind: "create", collection, document: { ...contentOf(edge), ...ends } }];
}
