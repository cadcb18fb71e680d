import type { Query } from "@/lib/domain/aql/aql";
import type { Line } from "@/lib/domain/explorer/query-writer";
import { joinsFrom, legsFrom, type Leg } from "./legs";
import { stopsAlong, type GraphAccess } from "./model-steps";
import { boundsOf, isCounted, matchedNodes, matchedParts, stepTo, type Part, type Pattern } from "./pattern";
import { PatternWriter } from "./pattern-writer";

function variableOf({ node, edges }: Part): string {
  return `${edges ? "e" : "v"}${node + 1}`;
}

/** A loop with its other lines indented beneath it. */
function indented([first, ...rest]: string[]): Line[] {
  return [first, rest];
}

class PatternQuery {
  private readonly writer = new PatternWriter();
  private readonly legs: Leg[];

  constructor(
    private readonly access: GraphAccess,
    private readonly pattern: Pattern,
    private readonly start: number,
  ) {
    this.legs = legsFrom(pattern, start);
  }

  write(limit: number): Query {
    const joins = joinsFrom(this.pattern, this.start).flatMap((leg) => [
      ...this.follow(leg),
      leg.unlike.map((node) => `FILTER v${leg.far + 1}._id != v${node + 1}._id`),
      ...this.tests(leg.far),
    ]);
    const ending = this.ending(`LIMIT ${this.writer.bind("limit", limit)}`);
    return this.writer.finish(...this.vertices(this.start), ...this.tests(this.start), ...joins, ...ending);
  }

  /** One loop over what `loop` finds in each collection. */
  private union(
    variable: string,
    collections: string[],
    loop: (name: string, inner: string) => string[],
  ): Line[] {
    if (collections.length === 1) return indented(loop(collections[0]!, variable));
    const parts = collections.map((name) => `(${loop(name, "doc").join(" ")} RETURN doc)`);
    return [
      `FOR ${variable} IN UNION(`,
      parts.map((part, at) => (at < parts.length - 1 ? `${part},` : part)),
      ")",
    ];
  }

  private vertices(node: number, id?: string): Line[] {
    const wanted = this.pattern.nodes[node]!;
    return this.union(variableOf({ node }), wanted.collections, (name, inner) =>
      this.writer
        .vertices(inner, name, wanted)
        .toSpliced(1, 0, ...(id ? [`FILTER ${inner}._id == ${id}`] : [])),
    );
  }

  /** The loop over a step's edges at the vertex `id`, and the expression for their other end. */
  private edges(
    { step, direction }: Pick<Leg, "step" | "direction">,
    e: string,
    id: string,
  ): [string[], string] {
    const [from, to] = [`${e}._from`, `${e}._to`];
    const [at, far] = {
      outbound: [`${from} == ${id}`, to],
      inbound: [`${to} == ${id}`, from],
      any: [`${from} == ${id} OR ${to} == ${id}`, `(${from} == ${id} ? ${to} : ${from})`],
    }[direction] as [string, string];
    const loop = `FOR ${e} IN ${this.writer.bind("@edges", step.edges)}`;
    return [[loop, `FILTER ${at}`, ...this.writer.filters(e, step.where)], far];
  }

  /** The ids at the end of one hop: once each, or once for each edge where those are counted. */
  private oneHop(leg: Leg, id: string): Line[] {
    const near = `v${leg.near + 1}._id`;
    const [loop, far] = this.edges(leg, "edge", near);
    const once = isCounted(leg.step) && leg.step.counts === "edges" ? "" : "DISTINCT ";
    return [`FOR ${id} IN (`, indented([...loop, `FILTER ${far} != ${near}`, `RETURN ${once}${far}`]), ")"];
  }

  /** Hop by hop, the vertices that no fewer hops reach. */
  private range(leg: Leg, id: string): Line[] {
    const { minHops, maxHops } = leg.step;
    const levels = Array.from({ length: maxHops + 1 }, (_, hop) => `step${leg.far + 1}_hop${hop}`);
    const [loop, far] = this.edges(leg, "edge", "last");
    const existing = this.union(
      "stop",
      stopsAlong(this.access, this.pattern, leg.step).open,
      (name, inner) => [
        `FOR ${inner} IN ${this.writer.bind("@vertices", name)}`,
        `FILTER ${inner}._id == next`,
      ],
    );
    const lines = levels
      .slice(1)
      .flatMap((level, before): Line[] => [
        `LET ${level} = (`,
        [
          "FOR next IN MINUS((",
          [`FOR last IN ${levels[before]}`, ...indented([...loop, `RETURN DISTINCT ${far}`])],
          `), ${levels.slice(0, before + 1).join(", ")})`,
          ...existing,
          "RETURN next",
        ],
        ")",
      ]);
    const within = `FLATTEN([${levels.slice(minHops).join(", ")}])`;
    return [`LET ${levels[0]} = [v${leg.near + 1}._id]`, ...lines, `FOR ${id} IN ${within}`];
  }

  private follow(leg: Leg): Line[] {
    const id = `id${leg.far + 1}`;
    return [
      ...(leg.step.maxHops === 1 ? this.oneHop(leg, id) : this.range(leg, id)),
      ...this.vertices(leg.far, id),
    ];
  }

  /** The steps from this node that add no vertex to the match. */
  private tests(node: number): Line[] {
    const matched = matchedNodes(this.pattern);
    return this.legs
      .filter(({ near, far }) => near === node && !matched.includes(far))
      .flatMap((leg) => {
        const [least, most] = boundsOf(leg.step);
        const count = `count${leg.far + 1}`;
        const enough = most === Infinity ? least : most + 1;
        const [sign, bound] =
          least === most ? ["==", least] : most === Infinity ? [">=", least] : ["<=", most];
        return [
          `LET ${count} = LENGTH(`,
          [
            ...this.follow(leg),
            ...this.tests(leg.far),
            `LIMIT ${this.writer.bind("enough", enough)}`,
            "RETURN 1",
          ],
          ")",
          `FILTER ${count} ${sign} ${this.writer.bind("count", bound)}`,
        ];
      });
  }

  /** The loop over the edges between the vertices that a match has at the two ends of a step. */
  private between(node: number): string[] {
    const step = stepTo(this.pattern, node);
    const e = variableOf({ node, edges: true });
    const [loop, far] = this.edges({ step, direction: step.direction }, e, `v${step.from + 1}._id`);
    return [...loop, `FILTER ${far} == v${node + 1}._id`];
  }

  private ending(limit: string): Line[] {
    const { view } = this.pattern;
    if (view.kind === "vertices") return [`COLLECT vertex = ${variableOf(view)}`, limit, "RETURN vertex"];
    if (view.kind === "groups") {
      const steps = new Set([view.by, view.count].flatMap(({ node, edges }) => (edges ? node : [])));
      const by = variableOf(view.by);
      return [
        ...[...steps].flatMap((node) => indented(this.between(node))),
        ...(view.path.length > 0
          ? [
              `LET held = ${this.writer.attribute(by, view.path)}`,
              "FOR item IN (IS_ARRAY(held) ? held : [held])",
              "COLLECT value = item",
            ]
          : [`COLLECT value = ${by}._id`]),
        [`AGGREGATE total = COUNT_DISTINCT(${variableOf(view.count)}._id)`],
        "SORT total DESC, value",
        limit,
        "RETURN { value, total }",
      ];
    }
    const parts = matchedParts(this.pattern);
    const nameOf = (part: Part): string => (part.edges ? `edges${part.node + 1}` : variableOf(part));
    const edgeLists = parts
      .filter(({ edges }) => edges)
      .flatMap((part) => [
        `LET ${nameOf(part)} = (`,
        indented([...this.between(part.node), `RETURN ${variableOf(part)}`]),
        ")",
      ]);
    return [limit, ...edgeLists, `RETURN { ${parts.map(nameOf).join(", ")} }`];
  }
}

/** The pattern as one query for people to read, change and run. It begins at the matched node `start`. */
export function patternQuery(access: GraphAccess, pattern: Pattern, start: number, limit: number): Query {
  return new PatternQuery(access, pattern, start).write(limit);
}
