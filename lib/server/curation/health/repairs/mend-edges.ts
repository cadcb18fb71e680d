import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { deletionOf } from "@/lib/domain/changes/change";
import { allowedAt, definitionFor } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import { moveEdge } from "@/lib/domain/changes/move-edge";
import type { End } from "@/lib/domain/curation/health-report";
import type { RepairOf } from "@/lib/domain/curation/repair";
import { refuse } from "@/lib/domain/failure/failure";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import {
  fitsDefinition,
  isDangling,
  missingEndsIn,
  prefixesOf,
  samePrefixes,
  wrongPrefixes,
} from "../edge-problems";
import { findRepeats, vertexBatches, type StoredEdge } from "../find-repeats";
import type { Mend, Mends, RepairContext } from "./mend";

type EdgeBatches = AsyncGenerator<{ edges: StoredEdge[]; missing: Set<string> }>;

export function definitionIn({ graphs }: Pick<RepairContext, "graphs">, collection: string): EdgeDefinition {
  return (
    definitionFor(graphs, collection) ?? refuse("not-found", `${collection} is no longer part of a graph.`)
  );
}

async function* edgeBatches({ db, finder, signal }: RepairContext, collection: string): EdgeBatches {
  const query = aql`FOR edge IN ${collectionRef(collection)} RETURN edge`;
  for await (const edges of streamRows<StoredEdge>(db, query, BATCH_SIZE, signal))
    yield { edges, missing: await missingEndsIn(finder, edges) };
}

export async function* danglingEdges(
  context: RepairContext,
  { collection, scope }: Omit<RepairOf<"delete-dangling">, "kind">,
): EdgeBatches {
  const definition = definitionIn(context, collection);
  for await (const { edges, missing } of edgeBatches(context, collection)) {
    const inScope = (edge: StoredEdge): boolean =>
      !scope || samePrefixes(scope, wrongPrefixes(definition, edge, missing));
    yield { edges: edges.filter((edge) => isDangling(edge, missing) && inScope(edge)), missing };
  }
}

function deletion(edge: StoredEdge): Mend {
  return { subject: edge, changes: [deletionOf(edge)] };
}

/** Moves each end for which `wanted` names another vertex. */
function move(
  { graphs }: RepairContext,
  edge: StoredEdge,
  wanted: (end: End) => string | false | undefined,
  leftBecause: string,
): Mend {
  const ends = { _from: wanted("_from") || edge._from, _to: wanted("_to") || edge._to };
  const stays = ends._from === edge._from && ends._to === edge._to;
  return stays ? { subject: edge, leftBecause } : { subject: edge, changes: moveEdge(graphs, edge, ends) };
}

export async function* deleteDangling(context: RepairContext, repair: RepairOf<"delete-dangling">): Mends {
  for await (const { edges } of danglingEdges(context, repair)) yield edges.map(deletion);
}

export async function* repoint(context: RepairContext, repair: RepairOf<"repoint">): Mends {
  const { target, missing: only, collection } = repair;
  if ((await context.finder.missingAmong([target])).size > 0)
    refuse("invalid", `There is no vertex “${target}”.`, { field: "target" });
  const home = splitId(target).collection;
  const open = END_ATTRIBUTES.filter((end) =>
    allowedAt(definitionIn(context, collection), end).includes(home),
  );
  for await (const { edges, missing } of danglingEdges(context, repair)) {
    const gone = only === undefined ? missing : new Set(missing.has(only) ? [only] : []);
    yield edges
      .filter((edge) => isDangling(edge, gone))
      .map((edge) =>
        move(
          context,
          edge,
          (end) => open.includes(end) && gone.has(edge[end]) && target,
          `${home} is not allowed at the missing end`,
        ),
      );
  }
}

export async function* replacePrefix(context: RepairContext, repair: RepairOf<"replace-prefix">): Mends {
  const ends = END_ATTRIBUTES.filter((end) => repair.prefixes[end] && repair.scope[end] !== undefined);
  const replaced = (edge: StoredEdge, end: End): string =>
    `${repair.prefixes[end]}/${splitId(edge[end]).key}`;
  for await (const { edges } of danglingEdges(context, repair)) {
    const missing = await context.finder.missingAmong(
      ends.flatMap((end) => edges.map((edge) => replaced(edge, end))),
    );
    yield edges.map((edge) =>
      move(
        context,
        edge,
        (end) => ends.includes(end) && !missing.has(replaced(edge, end)) && replaced(edge, end),
        "no vertex has that key under the new prefix either",
      ),
    );
  }
}

export async function* mendMisplaced(
  context: RepairContext,
  { kind, collection, scope }: RepairOf<"reverse" | "delete-misplaced">,
): Mends {
  if (fitsDefinition(definitionIn(context, collection), scope)) return;
  for await (const { edges, missing } of edgeBatches(context, collection)) {
    yield edges
      .filter((edge) => !isDangling(edge, missing) && samePrefixes(scope, prefixesOf(edge)))
      .map((edge) =>
        kind === "reverse"
          ? { subject: edge, changes: moveEdge(context.graphs, edge, { _from: edge._to, _to: edge._from }) }
          : deletion(edge),
      );
  }
}

export async function* removeRepeats(
  { db, finder, signal }: RepairContext,
  { collection, sources }: RepairOf<"remove-repeats">,
): Mends {
  for (const source of new Set(sources))
    for await (const vertices of vertexBatches(db, source, signal))
      for await (const repeats of findRepeats(db, finder, { collection, vertices }, signal))
        yield repeats.map(deletion);
}
