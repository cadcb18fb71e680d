import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { splitId, type StoredDocument } from "@/lib/domain/changes/document";
import type { Ends, Example, HealthFinding } from "@/lib/domain/curation/health-report";
import { streamRows } from "@/lib/server/arango/stream-rows";
import {
  fitsDefinition,
  isDangling,
  missingEndsIn,
  prefixesOf,
  wrongPrefixes,
  type Prefixes,
} from "./edge-problems";
import { explainDangling, type DanglingEdge } from "./explain-dangling";
import { explainMisplaced } from "./explain-misplaced";
import { InvalidDocuments } from "./invalid-documents";
import type { Scan } from "./scan";
import { Tally } from "./tally";

type Edge = Ends & { _id: string };

const EDGE_BATCH = 2000;

export function edgeExample(
  { _id, _from, _to, missing }: Edge & Partial<Pick<DanglingEdge, "missing">>,
  vertexCollections: string[],
): Example {
  return {
    id: _id,
    caption: `${_from} → ${_to}`,
    start: [_from, _to].find(
      (id) => !missing?.includes(id) && vertexCollections.includes(splitId(id).collection),
    ),
    missing,
  };
}

/** Reads each edge once. `sources` are the collections in which edges with both ends start. */
export async function scanEdges(
  { db, finder, vertexCollections, rulesOf, signal, advance }: Scan,
  definition: EdgeDefinition,
): Promise<{ findings: HealthFinding[]; sources: string[] }> {
  const { collection } = definition;
  const dangling = new Tally<DanglingEdge, Prefixes>();
  const misplaced = new Tally<Edge, Ends>();
  const loops = new Tally<Edge>();
  const invalid = new InvalidDocuments(rulesOf(collection));
  const sources = new Set<string>();
  const query = aql`
    FOR doc IN ${collectionRef(collection)}
      RETURN { _id: doc._id, _from: doc._from, _to: doc._to, failing: ${invalid.expression} }`;
  for await (const edges of streamRows<Edge & { failing: StoredDocument | null }>(
    db,
    query,
    EDGE_BATCH,
    signal,
  )) {
    const missing = await missingEndsIn(finder, edges);
    for (const { _id, _from, _to, failing } of edges) {
      const edge = { _id, _from, _to };
      if (isDangling(edge, missing)) {
        const ends = [_from, _to].filter((id) => missing.has(id));
        dangling.add({ _id, _from, _to, missing: ends }, wrongPrefixes(definition, edge, missing));
        continue;
      }
      const prefixes = prefixesOf(edge);
      sources.add(prefixes._from);
      if (!fitsDefinition(definition, prefixes)) misplaced.add(edge, prefixes);
      if (_from === _to) loops.add(edge, null);
      if (failing) invalid.add(failing);
    }
    advance(collection, edges.length);
  }

  const findings = invalid.findings;
  const add = (
    kind: HealthFinding["kind"],
    group: { count: number; sample: Edge[] },
    more: Pick<HealthFinding, "cause" | "repairs">,
  ): unknown =>
    findings.push({
      kind,
      collection,
      count: group.count,
      examples: group.sample.map((edge) => edgeExample(edge, vertexCollections)),
      ...more,
    });
  for (const group of dangling.groups)
    add("danglingEdges", group, await explainDangling(finder, definition, group));
  for (const group of misplaced.groups)
    add("misplacedEdges", group, await explainMisplaced(finder, definition, group.trait));
  for (const group of loops.groups) add("selfLoops", group, { repairs: [] });
  return { findings, sources: [...sources] };
}
