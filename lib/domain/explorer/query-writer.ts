import { aql, literal, type Query } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { isComplete, type Condition } from "@/lib/domain/filter/condition";
import { conditionAql } from "@/lib/domain/filter/condition-aql";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Scope } from "./scope";
import type { Direction, Traversal } from "./traversal";

/** Whether a query returns whole documents, as the console wants them, or only what drawing needs. */
export type Shape = "documents" | "rows";

export type Line = string | false | undefined | Line[];

const MAX_CAPTION = 80;

/** Writes AQL that people can read: parameters have telling names. Every value and name of the user's is bound. */
export class QueryWriter {
  private readonly bindVars = new Map<string, unknown>();
  private needsWith = false;

  constructor(
    private readonly scope: Scope,
    readonly shape: Shape = "rows",
    private readonly along: Traversal["along"] = [],
  ) {}

  /** The parameter for a value. `name` is ours, never the user's; one that starts with @ binds a collection. */
  bind(name: string, value: unknown): string {
    const isFree = (key: string): boolean =>
      !this.bindVars.has(key) || stringifyJson(this.bindVars.get(key)) === stringifyJson(value);
    let key = name;
    for (let number = 2; !isFree(key); number++) key = `${name}${number}`;
    this.bindVars.set(key, value);
    return `@${key}`;
  }

  get edgeCollections(): string[] {
    const own = new Map(this.along);
    return this.scope.edgeCollections.filter((name) => own.get(name) !== "none");
  }

  /** Such as `OUTBOUND start GRAPH @graph`. */
  from(direction: Direction, start: string): string {
    const own = new Map(this.along);
    const isPlain =
      this.scope.whole &&
      this.scope.edgeCollections.every((name) => (own.get(name) ?? direction) === direction);
    if (isPlain) return `${direction.toUpperCase()} ${start} GRAPH ${this.bind("graph", this.scope.graph)}`;
    this.needsWith = true;
    const edges = this.edgeCollections.map((name) =>
      [own.get(name)?.toUpperCase(), this.bind("@edges", name)].filter(Boolean).join(" "),
    );
    return `${direction.toUpperCase()} ${start} ${edges.join(", ")}`;
  }

  vertex(variable: string): string {
    if (this.shape === "documents") return variable;
    const candidates = CAPTION_ATTRIBUTES.map((name) => `${variable}.${name}`).join(", ");
    const caption = `FIRST(FOR text IN [${candidates}] FILTER IS_NUMBER(text) OR (IS_STRING(text) AND TRIM(text) != "") RETURN LEFT(text, ${MAX_CAPTION}))`;
    return `[${variable}._id, ${caption}]`;
  }

  edge(variable: string): string {
    return this.shape === "documents" ? variable : `[${variable}._id, ${variable}._from, ${variable}._to]`;
  }

  /** The id of what `vertex` returned. */
  idOf(vertex: string): string {
    return this.shape === "documents" ? `${vertex}._id` : `${vertex}[0]`;
  }

  path(variable: string, weighted = false): string {
    if (this.shape === "documents") return variable;
    const vertices = `(FOR stop IN ${variable}.vertices RETURN ${this.vertex("stop")})`;
    return `{ vertices: ${vertices}, edges: ${variable}.edges[* RETURN ${this.edge("CURRENT")}]${weighted ? `, weight: ${variable}.weight` : ""} }`;
  }

  /** True where the document meets all the conditions that are about its collection. Undefined if there are none. */
  all(variable: string, conditions: Condition[]): string | undefined {
    return this.joined(conditions, " AND ", (condition) => {
      const test = this.test(variable, condition);
      return condition.collection ? `(!${this.isIn(variable, condition.collection)} OR ${test})` : test;
    });
  }

  /** As `all`, for a document that is known to be in `collection`. Unlike that, an index can serve it. */
  allIn(collection: string, variable: string, conditions: Condition[]): string | undefined {
    const applying = conditions.filter(
      (condition) => !condition.collection || condition.collection === collection,
    );
    return this.joined(applying, " AND ", (condition) => this.test(variable, condition));
  }

  any(variable: string, conditions: Condition[]): string | undefined {
    return this.joined(conditions, " OR ", (condition) => {
      const test = this.test(variable, condition);
      return condition.collection ? `(${this.isIn(variable, condition.collection)} AND ${test})` : test;
    });
  }

  /** A nested list of lines is indented. */
  finish(...lines: Line[]): Query {
    const indent = (line: Line, depth: number): string[] =>
      Array.isArray(line)
        ? line.flatMap((inner) => indent(inner, depth + 1))
        : line
          ? ["  ".repeat(depth) + line]
          : [];
    // A cluster must be told which vertex collections a traversal over edge collections may reach.
    const reachable =
      this.needsWith &&
      `WITH ${this.scope.vertexCollections.map((name) => this.bind("@vertices", name)).join(", ")}`;
    const query = indent([reachable, ...lines], -1).join("\n");
    // The server refuses a parameter that the query does not use.
    const used = new Set(query.match(/@@?\w+/g));
    return { query, bindVars: Object.fromEntries([...this.bindVars].filter(([key]) => used.has(`@${key}`))) };
  }

  private joined(
    conditions: Condition[],
    separator: string,
    write: (condition: Condition) => string,
  ): string | undefined {
    return conditions.filter(isComplete).map(write).join(separator) || undefined;
  }

  private isIn(variable: string, collection: string): string {
    return `STARTS_WITH(${variable}._id, ${this.bind("prefix", `${collection}/`)})`;
  }

  /** The compiled condition, with its numbered parameters renamed. */
  private test(variable: string, condition: Condition): string {
    const { query, bindVars } = conditionAql(aql`${literal(variable)}`, condition);
    return query.replace(/@(\w+)/g, (_, key: string) =>
      this.bind(condition.path.some((name) => name === bindVars[key]) ? "attribute" : "value", bindVars[key]),
    );
  }
}
