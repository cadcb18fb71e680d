import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import {
  constraintsOf,
  forbids,
  SIDES,
  type Constrained,
  type ConstraintKind,
  type Side,
} from "@/lib/domain/constraints/constraints";
import { CycleFinder, describeCycle } from "@/lib/domain/constraints/cycles";
import { describeCardinality, describePair } from "@/lib/domain/constraints/describe-constraints";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";

const BATCH = 2000;
const MAX_CYCLE_EDGES = 500_000;

/** The documents that break one constraint. */
export interface Violations {
  constraint: ConstraintKind;
  /** Where the counted documents are: a vertex collection for a cardinality, else the edge collection. */
  collection: string;
  count: number;
  /** A sentence on what is wrong with them. */
  fault: string;
  /** `vertex` is the one at which to look. */
  examples: { id: string; caption: string; vertex: string }[];
}

export interface ViolationSearch {
  db: Connection;
  /** The edge collection. */
  name: string;
  /** It is yet to be created, and so has no edges. */
  isNew?: boolean;
  definition: Constrained;
  /** The vertex collections that exist and may be read. */
  readable: string[];
  maxExamples: number;
  maxCycleEdges?: number;
  signal?: AbortSignal;
}

type Example = Violations["examples"][number];
type EdgeRow = [id: string, from: string, to: string];

/** Streams the rows, so that memory does not grow with their number. */
async function tally<Row>(
  { db, maxExamples, signal }: ViolationSearch,
  query: Query,
  exampleOf: (row: Row) => Example,
  weightOf: (row: Row) => number = () => 1,
): Promise<Pick<Violations, "count" | "examples">> {
  const found = { count: 0, examples: [] as Example[] };
  for await (const rows of streamRows<Row>(db, query, BATCH, signal)) {
    found.count += rows.reduce((sum, row) => sum + weightOf(row), 0);
    found.examples.push(...rows.slice(0, maxExamples - found.examples.length).map(exampleOf));
  }
  return found;
}

function edgeExample([id, from, to]: EdgeRow): Example {
  return { id, caption: `${from} → ${to}`, vertex: from };
}

async function* cardinalityViolations(search: ViolationSearch, side: Side): AsyncGenerator<Violations> {
  const { name, isNew, definition, readable } = search;
  const { min, max } = definition.constraints?.[side.cardinality] ?? {};
  const noun = `${side.direction} edge`;
  const degree = isNew
    ? aql`0`
    : aql`LENGTH(FOR edge IN ${collectionRef(name)} FILTER edge.${side.attribute} == vertex._id RETURN 1)`;
  const bounds = [
    min && {
      constraint: "minimum" as const,
      test: aql`degree < ${min}`,
      rule: `needs ${describeCardinality({ min }, noun)}`,
    },
    max && {
      constraint: "maximum" as const,
      test: aql`degree > ${max}`,
      rule: `may have ${describeCardinality({ max }, noun)}`,
    },
  ].flatMap((bound) => bound || []);
  for (const collection of definition[side.own].filter((end) => readable.includes(end))) {
    for (const { constraint, test, rule } of bounds) {
      const query = aql`
        FOR vertex IN ${collectionRef(collection)}
          LET degree = ${degree}
          FILTER ${test}
          RETURN [vertex._id, degree]`;
      const found = await tally<[string, number]>(search, query, ([id, count]) => ({
        id,
        caption: countOf(count, noun),
        vertex: id,
      }));
      const fault = `Too ${constraint === "minimum" ? "few" : "many"} edges: each ${rule} in ${name}.`;
      yield { constraint, collection, fault, ...found };
    }
  }
}

/** Vertex by vertex through the edge index, so that the server need not group the whole collection. */
async function* repeatViolations(search: ViolationSearch): AsyncGenerator<Violations> {
  const { name, definition, readable } = search;
  const edges = collectionRef(name);
  const sources = definition.from.filter((end) => readable.includes(end));
  for (const source of sources) {
    const query = aql`
      FOR vertex IN ${collectionRef(source)}
        LET repeated = (
          FOR edge IN ${edges}
            FILTER edge._from == vertex._id
            COLLECT target = edge._to AGGREGATE copies = COUNT(1), id = MAX(edge._id)
            FILTER copies > 1
            RETURN [[id, vertex._id, target], copies - 1])
        FOR row IN repeated
          RETURN row`;
    const found = await tally<[EdgeRow, number]>(
      search,
      query,
      ([edge]) => edgeExample(edge),
      ([, further]) => further,
    );
    const fault = `Repeats are forbidden${sources.length > 1 ? ` (these start in ${source})` : ""}.`;
    yield { constraint: "repeats", collection: name, fault, ...found };
  }
}

async function edgeViolations(
  search: ViolationSearch,
  constraint: ConstraintKind,
  fault: string,
  condition: Query,
): Promise<Violations> {
  const query = aql`
    FOR edge IN ${collectionRef(search.name)} FILTER ${condition} RETURN [edge._id, edge._from, edge._to]`;
  return { constraint, collection: search.name, fault, ...(await tally(search, query, edgeExample)) };
}

/** Holds only the edges that have one before and one after them, as no other can lie on a cycle. */
async function cycleViolations(search: ViolationSearch): Promise<[Violations, unchecked?: string]> {
  const { db, name, maxExamples, maxCycleEdges = MAX_CYCLE_EDGES, signal } = search;
  const edges = collectionRef(name);
  const query = aql`
    FOR edge IN ${edges}
      FILTER LENGTH(FOR later IN ${edges} FILTER later._from == edge._to LIMIT 1 RETURN 1) > 0
      FILTER LENGTH(FOR earlier IN ${edges} FILTER earlier._to == edge._from LIMIT 1 RETURN 1) > 0
      LIMIT ${maxCycleEdges + 1}
      RETURN [edge._from, edge._to]`;
  const finder = new CycleFinder();
  for await (const rows of streamRows<[string, string]>(db, query, BATCH, signal))
    for (const [from, to] of rows) finder.add(from, to);
  const { edges: count, tangles } = finder.find(maxExamples);
  const examples: Example[] = [];
  for (const { path } of tangles) {
    const [from = "", to = ""] = path;
    const [id] = await db.query<string>(
      aql`FOR edge IN ${edges} FILTER edge._from == ${from} AND edge._to == ${to} LIMIT 1 RETURN edge._id`,
      { signal },
    );
    if (id) examples.push({ id, caption: describeCycle(path), vertex: from });
  }
  const unchecked = `${name} may have more cycles than were found: the search holds at most ${formatNumber(maxCycleEdges)} edges that lie between two others.`;
  return [
    { constraint: "cycles", collection: name, count, fault: "Cycles are forbidden.", examples },
    finder.size > maxCycleEdges ? unchecked : undefined,
  ];
}

/** Counts what breaks each of a definition's constraints now. `unchecked` says what a limit left out. */
export async function findViolations(
  request: ViolationSearch,
): Promise<{ violations: Violations[]; unchecked: string[] }> {
  const constraints = constraintsOf(request.definition);
  const search = { ...request, definition: { ...request.definition, constraints } };
  const found: Violations[] = [];
  const unchecked: string[] = [];
  for (const side of SIDES) for await (const one of cardinalityViolations(search, side)) found.push(one);
  if (!search.isNew) {
    if (forbids(constraints, "loops"))
      found.push(await edgeViolations(search, "loops", "Loops are forbidden.", aql`edge._from == edge._to`));
    if (forbids(constraints, "repeats")) for await (const one of repeatViolations(search)) found.push(one);
    if (forbids(constraints, "cycles")) {
      const [violations, note] = await cycleViolations(search);
      found.push(violations);
      if (note) unchecked.push(note);
    }
    for (const pair of constraints?.excludedPairs ?? []) {
      const joins = aql`STARTS_WITH(edge._from, ${`${pair.from}/`}) AND STARTS_WITH(edge._to, ${`${pair.to}/`})`;
      found.push(await edgeViolations(search, "pair", `The pair ${describePair(pair)} is left out.`, joins));
    }
  }
  return { violations: found.filter(({ count }) => count > 0), unchecked };
}
