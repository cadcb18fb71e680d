import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { deletionOf, editOf, type Change } from "@/lib/domain/changes/change";
import { END_ATTRIBUTES, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import { withCounted } from "@/lib/domain/changes/history-entry";
import { moveEdge } from "@/lib/domain/changes/move-edge";
import { labelOfMerge, mergedContent, type Merge } from "@/lib/domain/curation/merge";
import { problemsWithSchema } from "@/lib/domain/editor/draft-problems";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { applyInBatches, BATCH_SIZE, type BatchResult } from "@/lib/server/changes/apply-in-batches";
import { countEdgesAt } from "@/lib/server/changes/count-edges-at";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { ConstraintChecker, edgeEndsOf, type EdgeEnds } from "@/lib/server/constraints/constraint-checker";
import { runResumable, type ResumableTask } from "@/lib/server/work/unfinished-work";
import { Catalogue } from "./catalogue";

export interface Comparison {
  vertices: StoredDocument[];
  /** For each vertex. */
  edges: number[];
  /** Edges from one of the vertices to another, which a merge turns into self-loops. */
  between: number;
}

const COMPARE_AGAIN = { advice: "Compare them again." };

async function readVertices(db: Connection, catalogue: Catalogue, ids: string[]): Promise<StoredDocument[]> {
  if (new Set(ids).size < ids.length) refuse("invalid", "A vertex cannot be merged with itself.");
  const [collection = "", other] = new Set(ids.map((id) => splitId(id).collection));
  if (other)
    refuse(
      "invalid",
      `Vertices of ${collection} and ${other} cannot be merged: they must be in one collection.`,
    );
  if ((await catalogue.rulesOf(collection)).type === "edge")
    refuse("invalid", "Only vertices can be merged.");
  const stored = await readDocuments(db, ids);
  return ids.map(
    (id) =>
      stored.get(id) ??
      refuse("not-found", `${id} no longer exists.`, { advice: "It may have been merged already." }),
  );
}

export async function compareVertices(
  db: Connection,
  ids: string[],
  catalogue = new Catalogue(db),
): Promise<Comparison> {
  const vertices = await readVertices(db, catalogue, ids);
  const collections = await catalogue.edgeCollectionsAt(ids);
  let between = 0;
  for (const name of collections) {
    const [count = 0] = await db.query<number>(aql`
      FOR edge IN ${collectionRef(name)}
        FILTER edge._from IN ${ids} AND edge._to IN ${ids} AND edge._from != edge._to
        COLLECT WITH COUNT INTO counted
        RETURN counted`);
    between += count;
  }
  return { vertices, edges: [...(await countEdgesAt(db, collections, ids)).values()], between };
}

/** The edges of one collection that the survivor gets, each with its new ends. */
async function* movingEdges(
  db: Connection,
  name: string,
  ids: string[],
  signal?: AbortSignal,
): AsyncGenerator<[StoredDocument, EdgeEnds][]> {
  const [survivor = "", ...others] = ids;
  const moved = (id: unknown): string => (others.includes(String(id)) ? survivor : String(id));
  for (const end of END_ATTRIBUTES) {
    const query = aql`
        FOR edge IN ${collectionRef(name)}
          FILTER edge.${end} IN ${others} ${end === "_to" ? aql`AND edge._from NOT IN ${others}` : undefined}
          RETURN edge`;
    for await (const edges of streamRows<StoredDocument>(db, query, BATCH_SIZE, signal))
      yield edges.map((edge) => [edge, { _from: moved(edge._from), _to: moved(edge._to) }]);
  }
}

async function* edgeMoves(
  db: Connection,
  catalogue: Catalogue,
  ids: string[],
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  const graphs = await catalogue.graphs();
  for (const name of await catalogue.edgeCollectionsAt(ids)) {
    for await (const edges of movingEdges(db, name, ids, signal))
      yield edges.flatMap(([edge, ends]) => moveEdge(graphs, edge, ends));
  }
}

/** Before any edge moves, where a merge in batches would otherwise stop half way. */
async function refuseBreaches(
  db: Connection,
  catalogue: Catalogue,
  ids: string[],
  signal?: AbortSignal,
): Promise<void> {
  const names = await catalogue.edgeCollectionsAt(ids);
  for (const { name, constraints } of await Promise.all(names.map((one) => catalogue.rulesOf(one)))) {
    if (!constraints) continue;
    const checker = new ConstraintChecker(db, name, constraints);
    for await (const edges of movingEdges(db, name, ids, signal)) {
      const moves = edges.map(([edge, after]) => ({ key: edge._key, before: edgeEndsOf(edge), after }));
      for (const [{ key }, { message }] of await checker.takeTogether(moves)) {
        refuse("invalid", `Nothing was merged, as that would break a rule: ${message}`, {
          advice: `Delete or move the edge ${name}/${key} first.`,
        });
      }
    }
  }
}

/** The part of a merge that concerns the vertices themselves. An edge that is still on one that goes is a conflict. */
async function planVertices(
  db: Connection,
  catalogue: Catalogue,
  { ids, revs, picks }: Merge,
): Promise<{ label: string; changes: Change[] }> {
  const vertices = await readVertices(db, catalogue, ids);
  const changed = vertices.find(({ _rev }, index) => _rev !== revs[index]);
  if (changed) refuse("conflict", `Someone has changed ${changed._id} meanwhile.`, COMPARE_AGAIN);
  const [survivor, ...others] = vertices as [StoredDocument, ...StoredDocument[]];
  const content = mergedContent(vertices, picks);
  const edit = editOf(survivor, content);
  const rules = await catalogue.rulesOf(splitId(survivor._id).collection);
  if (edit.edits.some(({ path }) => path[0] === rules.smartAttribute))
    refuse("invalid", `The survivor must keep its own ${rules.smartAttribute}, which is part of its key.`);
  // Known before any edge moves, where a merge in batches would learn it only at its end.
  const [problem] =
    edit.edits.length > 0 && (rules.schema?.level ?? "strict") === "strict"
      ? problemsWithSchema(rules, content)
      : [];
  if (problem) refuse("invalid", `The merged vertex would fail the schema: ${problem.message}`);
  const deletions = others.map((vertex) => deletionOf(vertex, 0));
  return { label: labelOfMerge(vertices), changes: edit.edits.length > 0 ? [edit, ...deletions] : deletions };
}

/** Writes nothing. `changes` is null where they are too many for one transaction, and need `mergeInBatches`. */
export async function planMerge(
  db: Connection,
  merge: Merge,
  signal?: AbortSignal,
  catalogue = new Catalogue(db),
): Promise<{ label: string; changes: Change[] | null }> {
  const { label, changes } = await planVertices(db, catalogue, merge);
  await refuseBreaches(db, catalogue, merge.ids, signal);
  async function* lists(): AsyncGenerator<Change[]> {
    yield changes;
    yield* edgeMoves(db, catalogue, merge.ids, signal);
  }
  return { label, changes: await gatherChanges(lists()) };
}

/** Edges move first and the vertices merge last, so that stopping half way leaves no edge dangling. */
export async function mergeInBatches(
  db: Connection,
  merge: Merge,
  task: ResumableTask = {},
): Promise<BatchResult> {
  const catalogue = new Catalogue(db);
  const { label, changes } = await planVertices(db, catalogue, merge);
  await refuseBreaches(db, catalogue, merge.ids, task.signal);
  return runResumable(db, { kind: "merge", input: merge }, task, async (options) => {
    const moved = await applyInBatches(db, edgeMoves(db, catalogue, merge.ids, task.signal), {
      ...options,
      label,
    });
    task.signal?.throwIfAborted();
    const last = moved.skipped === 0 && (await applyChanges(db, changes, { label, entry: moved.entry }));
    if (!last || last.status === "conflict")
      refuse(
        "conflict",
        "The merge is not finished, as someone changed these vertices or their edges meanwhile.",
        COMPARE_AGAIN,
      );
    return {
      ...moved,
      shortfalls: undefined,
      entry: last.entry,
      counts: withCounted(moved.counts, last.written),
    };
  });
}
