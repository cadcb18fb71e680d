import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import {
  FINDING_KINDS,
  MAX_EXAMPLES,
  REPORT_FORMAT,
  type FindingKind,
  type HealthFinding,
  type HealthReport,
  type ScanTask,
} from "@/lib/domain/curation/health-report";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import type { Scan } from "./scan";
import { scanConstraints } from "./scan-constraints";
import { scanEdges } from "./scan-edges";
import { scanRepeats } from "./scan-repeats";
import { scanTeamRules } from "./scan-team-rules";
import { scanVertices } from "./scan-vertices";
import { VertexFinder } from "./vertex-finder";

async function measure(
  db: Connection,
  finder: VertexFinder,
  names: string[],
): Promise<Map<string, CollectionRules & { size: number }>> {
  const collections = new Map<string, CollectionRules & { size: number }>();
  for (const name of names) {
    const state = await finder.stateOf(name);
    if (state === "closed")
      refuse("forbidden", `You may not read ${name}, which is part of this graph.`, {
        advice: "Ask an administrator for that right.",
      });
    // A collection that was dropped from under its graph leaves dangling edges, which is what to report.
    if (state === "open")
      collections.set(name, {
        ...(await readCollectionRules(db, name)),
        size: await countDocuments(db, name),
      });
  }
  return collections;
}

/** Reads the whole graph in batches, and changes nothing. */
export async function checkGraph(
  db: Connection,
  name: string,
  { signal, report }: ScanTask = {},
): Promise<HealthReport> {
  const graph = await readGraph(db, name);
  const finder = new VertexFinder(db, signal);
  const vertices = await measure(db, finder, vertexCollectionsOf(graph));
  const edges = await measure(db, finder, edgeCollectionsOf(graph));
  const definitions = graph.edgeDefinitions.filter(({ collection }) => edges.has(collection));
  const all = new Map([...vertices, ...edges]);
  const sizeOf = (names: Iterable<string>): number =>
    [...names].reduce((sum, one) => sum + (all.get(one)?.size ?? 0), 0);
  // Looking for repeats goes through the vertices at which edges start once more.
  const total = sizeOf(all.keys()) + sizeOf(definitions.flatMap(({ from }) => from));
  let done = 0;
  const scan: Scan = {
    db,
    finder,
    signal,
    vertexCollections: [...vertices.keys()],
    rulesOf: (collection) => all.get(collection)!,
    advance: (collection, documents) =>
      report?.({ collection, done: Math.min(total, (done += documents)), total }),
  };

  const found: HealthFinding[] = [];
  for (const definition of definitions) {
    const { findings, sources } = await scanEdges(scan, definition);
    const readable: string[] = [];
    for (const source of sources) if ((await finder.stateOf(source)) === "open") readable.push(source);
    found.push(...findings, ...(await scanRepeats(scan, definition.collection, readable)));
    scan.advance(definition.collection, sizeOf(definition.from.filter((one) => !readable.includes(one))));
  }
  const ruled: { findings: HealthFinding[]; unchecked: string[] }[] = [];
  for (const definition of definitions) {
    const checked = await scanConstraints(scan, definition);
    if (checked) ruled.push(checked);
  }
  found.push(...ruled.flatMap(({ findings }) => findings));
  const unchecked = ruled.flatMap((checked) => checked.unchecked);
  for (const collection of vertices.keys())
    found.push(...(await scanVertices(scan, collection, [...edges.keys()])));

  const team = await scanTeamRules(db, name, signal, (rule) => scan.advance(`the rule “${rule}”`, 0));
  found.push(...team.findings);
  unchecked.push(...team.unchecked);

  const isAbsent: Partial<Record<FindingKind, boolean>> = {
    brokenRules: ruled.length === 0,
    teamRules: team.rules === 0,
  };
  const byKind = FINDING_KINDS.filter((kind) => !isAbsent[kind]).map(
    (kind) => [kind, found.filter((finding) => finding.kind === kind)] as const,
  );
  const counts = byKind.map(([kind, list]) => [kind, list.reduce((sum, { count }) => sum + count, 0)]);
  return {
    format: REPORT_FORMAT,
    graph: name,
    checkedAt: new Date().toISOString(),
    scanned: { vertices: sizeOf(vertices.keys()), edges: sizeOf(edges.keys()) },
    counts: Object.fromEntries(counts) as HealthReport["counts"],
    findings: byKind
      .flatMap(([, list]) => list)
      .map((finding) => ({ ...finding, examples: finding.examples.slice(0, MAX_EXAMPLES) })),
    ...(unchecked.length > 0 && { unchecked }),
    ...(team.isClosed && { teamRulesClosed: true }),
  };
}
