import fc from "fast-check";
import { expect, test } from "vitest";
import { forFirstVertices } from "@/lib/domain/patterns/edit-pattern";
import { matchedNodes, patternSchema, type Part, type Pattern } from "@/lib/domain/patterns/pattern";
import { patternQuery } from "@/lib/domain/patterns/pattern-query";
import type { Connection } from "@/lib/server/arango/connection";
import { bruteForce } from "@/testing/brute-force-pattern";
import { portabilityProblems } from "@/testing/portable-aql";
import { ACCESS, MODEL, randomPatterns, randomTown, type Stored } from "@/testing/random-patterns";
import { storeGraph } from "@/testing/store-graph";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";
import { findMatches } from "./find-matches";

const LIMIT = 10_000;
const RUNS = { "single server": 30, cluster: 12 };
const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();
const idsOf = (documents: (Stored | undefined)[]) =>
  [...new Set(documents.flatMap((one) => one?._id ?? []))].sort();

/** Compares the search, and the AQL that is shown for it, with brute force. */
async function compare(db: Connection, town: Record<string, Stored[]>, pattern: Pattern, roomSize?: number) {
  const { matches, edgesAt, hopsTo, countAt } = bruteForce(town, pattern);
  const answer = await findMatches(db, { graph: MODEL.name, pattern, limit: LIMIT }, { roomSize });
  const { shown, start } = answer;
  const { view, nodes } = pattern;
  const partOf = (match: Stored[], { node, edges }: Part) => (edges ? edgesAt(match, node) : [match[node]]);
  const allAt = (part: Part) => idsOf(matches.flatMap((match) => partOf(match, part)));
  if (answer.cut === "memory" && roomSize) return undefined;

  expect(answer).toMatchObject({
    cut: undefined,
    matches: matches.length,
    found: nodes.map((_, node) => ({
      vertices: allAt({ node }).length,
      edges: allAt({ node, edges: true }).length,
    })),
  });
  const query = patternQuery(ACCESS, pattern, start.node, LIMIT);
  expect(portabilityProblems(query.query, query.bindVars as never)).toEqual([]);
  const rows = await db.query<any>(query);

  if (view.kind === "vertices" && shown.kind === "vertices") {
    expect([shown.rows.map(({ id }) => id).sort(), rows.map(({ _id }) => _id).sort()]).toEqual([
      allAt(view),
      allAt(view),
    ]);
    for (const { id, counts } of shown.rows) {
      const vertex = matches.find((match) => match[view.node]!._id === id)![view.node]!;
      for (const [child, count] of Object.entries(counts)) expect(count).toBe(countAt(Number(child), vertex));
    }
    const firsts = await findMatches(db, { graph: MODEL.name, pattern: forFirstVertices(pattern) });
    expect(firsts.found[0]!.vertices).toBe(allAt({ node: 0 }).length);
  } else if (view.kind === "groups" && shown.kind === "groups") {
    const groups = new Map<unknown, (Stored | undefined)[]>();
    for (const match of matches) {
      for (const item of partOf(match, view.by)) {
        const values = view.path.length > 0 ? [item!.size ?? null].flat() : [item!._id];
        const counted =
          view.by.edges && view.count.edges && view.by.node === view.count.node
            ? [item]
            : partOf(match, view.count);
        for (const value of values) groups.set(value, [...(groups.get(value) ?? []), ...counted]);
      }
    }
    const expected = sorted([...groups].map(([value, items]) => [value, idsOf(items).length]));
    expect(sorted(shown.rows.map(({ value, count }) => [value, count]))).toEqual(expected);
    expect(sorted(rows.map(({ value, total }) => [value, total]))).toEqual(expected);
    expect(shown.rows).toEqual(shown.rows.toSorted((a, b) => b.count - a.count));
  } else {
    const matched = matchedNodes(pattern);
    const ids = matches.map((match) => matched.map((node) => match[node]!._id));
    expect(sorted(rows.map((row) => matched.map((node) => row[`v${node + 1}`]._id)))).toEqual(sorted(ids));
    if (shown.kind === "matches") {
      const via = (match: Stored[], node: number) => {
        const { step } = nodes[node]!;
        return step && (edgesAt(match, node).length || hopsTo(node, match[step.from]!, match[node]!));
      };
      expect(sorted(shown.rows.map((row) => row.map((cell) => [cell.id, cell.via])))).toEqual(
        sorted(matches.map((match) => matched.map((node) => [match[node]!._id, via(match, node)]))),
      );
    } else if (shown.kind === "picture") {
      const drawn = [...shown.vertices, ...shown.edges].map(([id]) => id);
      const wanted = matched.flatMap((node) => [...allAt({ node }), ...allAt({ node, edges: true })]);
      expect(drawn).toEqual(expect.arrayContaining([...wanted, ...shown.edges.flat()]));
      if (nodes.every(({ step }) => !step || (step.maxHops === 1 && step.amount === "some")))
        expect(drawn.sort()).toEqual([...new Set(wanted)].sort());
    } else expect.unreachable("The answer is for another view.");
  }
  return answer;
}

for (const [place, kind] of SERVER_KINDS.entries()) {
  const databases = testDatabases(kind);

  test(`random patterns find what brute force finds, and so does their AQL, on a ${kind}`, async () => {
    const db = await databases.newDatabase();
    const town = randomTown(100 * place + 1);
    await storeGraph(db, MODEL.name, MODEL.edgeDefinitions, town);
    const seen = { matches: 0, otherStart: 0 };
    // With little room, the search must split its batches and forget what it has read.
    const roomSizes = fc.constantFrom(undefined, undefined, undefined, undefined, 80);
    await fc.assert(
      fc.asyncProperty(randomPatterns, roomSizes, async (pattern, roomSize) => {
        const answer = await compare(db, town, patternSchema.parse(pattern), roomSize);
        if (answer?.matches) seen.matches++;
        if (answer?.matches && answer.start.narrowest > 0) seen.otherStart++;
      }),
      { seed: 19 + place, numRuns: RUNS[kind], unbiased: true },
    );
    expect(seen.matches).toBeGreaterThan(RUNS[kind] / 4);
    expect(seen.otherStart).toBeGreaterThan(0);
  });
}
