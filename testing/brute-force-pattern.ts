import { meets } from "@/lib/domain/filter/meets";
import type { Pattern, Step, Test } from "@/lib/domain/patterns/pattern";
import { MODEL, type Stored } from "./random-patterns";

/** A pattern's meaning, by trying every vertex at every node and every walk between them. It shares no search code. */
export function bruteForce(documents: Record<string, Stored[]>, { nodes, allowsRepeats }: Pattern) {
  const passes = (document: Stored, tests: Test[]) =>
    tests.every(({ condition }) => meets(document, condition));
  const verticesOf = (names: string[]) => names.flatMap((name) => documents[name]!);

  const edgesBetween = ({ edges, direction, where }: Step, a: Stored, b: Stored) =>
    documents[edges]!.filter(
      (edge) =>
        ((direction !== "inbound" && edge._from === a._id && edge._to === b._id) ||
          (direction !== "outbound" && edge._to === a._id && edge._from === b._id)) &&
        passes(edge, where),
    );

  function fewestHops(step: Step, a: Stored, b: Stored): number {
    const { from, to } = MODEL.edgeDefinitions.find(({ collection }) => collection === step.edges)!;
    const stops = verticesOf([...new Set([...from, ...to, ...nodes[step.from]!.collections])]);
    let ends = [a];
    for (let hops = 0; hops <= step.maxHops; hops++) {
      if (ends.includes(b)) return hops;
      ends = stops.filter((stop) => ends.some((end) => edgesBetween(step, end, stop).length > 0));
    }
    return Infinity;
  }

  const known = new Map<string, number>();
  function hopsTo(node: number, a: Stored, b: Stored) {
    const key = `${node} ${a._id} ${b._id}`;
    if (!known.has(key)) known.set(key, fewestHops(nodes[node]!.step!, a, b));
    return known.get(key)!;
  }
  const leads = (node: number, a: Stored, b: Stored) =>
    hopsTo(node, a, b) >= nodes[node]!.step!.minHops && hopsTo(node, a, b) <= nodes[node]!.step!.maxHops;

  function countAt(node: number, from: Stored): number {
    const step = nodes[node]!.step!;
    const ends = fitting[node]!.filter((end) => leads(node, from, end));
    return step.counts === "edges"
      ? ends.flatMap((end) => edgesBetween(step, from, end)).length
      : ends.length;
  }

  const fitting: Stored[][] = [];
  for (const [node, { collections, chosen, where }] of [...nodes.entries()].reverse()) {
    const holds = (vertex: Stored, child: number) => {
      const [found, { amount, count }] = [countAt(child, vertex), nodes[child]!.step!];
      const tests = { some: found > 0, none: found === 0, exactly: found === count };
      return { ...tests, "at least": found >= count, "at most": found <= count }[amount];
    };
    fitting[node] = verticesOf(collections).filter(
      (vertex) =>
        passes(vertex, where) &&
        (chosen?.some(({ id }) => id === vertex._id) ?? true) &&
        nodes.every(({ step }, child) => step?.from !== node || holds(vertex, child)),
    );
  }

  /** Each has a vertex for the first node and those that `some` steps lead to, and gaps for the others. */
  let matches: Stored[][] = fitting[0]!.map((vertex) => [vertex]);
  nodes.forEach(({ step }, node) => {
    matches = matches.flatMap((match) => {
      const from = step?.amount === "some" && match[step.from];
      if (!from) return [match];
      return fitting[node]!.filter(
        (end) => leads(node, from, end) && (allowsRepeats || !match.includes(end)),
      ).map((end) => Object.assign(match.slice(), { [node]: end }));
    });
  });

  const edgesAt = (match: Stored[], node: number) => {
    const step = nodes[node]!.step;
    return step?.maxHops === 1 && match[node] ? edgesBetween(step, match[step.from]!, match[node]) : [];
  };
  return { matches, edgesAt, hopsTo, countAt };
}
