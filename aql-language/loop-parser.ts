import { ExpressionParser } from "./expression-parser";
import type * as Tree from "./syntax-tree";
import * as T from "./tokens";

const { WORDS } = T;

const MOST_VARIABLES = {
  traversal: 3,
  SHORTEST_PATH: 2,
  K_SHORTEST_PATHS: 1,
  K_PATHS: 1,
  ALL_SHORTEST_PATHS: 1,
};

/** FOR in all its forms. */
export abstract class LoopParser extends ExpressionParser {
  protected options = this.RULE("options", (): Tree.ObjectLiteral | undefined =>
    this.OPTION(() => {
      this.CONSUME(WORDS.OPTIONS);
      return this.SUBRULE(this.object);
    }),
  );

  protected pattern = this.RULE("pattern", (): Tree.Pattern => {
    const start = this.here();
    const destructuring = (parts: Tree.PatternPart[]): Tree.Pattern => ({
      kind: "destructuring",
      parts,
      ...this.from(start),
    });
    return this.nested(() =>
      this.OR([
        { ALT: () => this.SUBRULE(this.name) },
        { ALT: () => destructuring(this.SUBRULE(this.arrayPattern)) },
        { ALT: () => destructuring(this.SUBRULE(this.objectPattern)) },
      ]),
    );
  });

  private arrayPattern = this.RULE("arrayPattern", (): Tree.PatternPart[] => {
    const parts: Tree.PatternPart[] = [];
    let position = 0;
    const optionalPart = (index: number): void => {
      const target = this.option(index, () => this.subrule(index, this.pattern));
      if (target) parts.push({ kind: "part", key: position, target, ...this.from(target.start) });
      position++;
    };
    this.CONSUME(T.OpenBracket);
    optionalPart(1);
    this.MANY(() => {
      this.CONSUME(T.Comma);
      optionalPart(2);
    });
    this.CONSUME(T.CloseBracket);
    return parts;
  });

  private objectPattern = this.RULE("objectPattern", (): Tree.PatternPart[] => {
    this.CONSUME(T.OpenBrace);
    const parts = this.openList((): Tree.PatternPart => {
      const attribute = this.SUBRULE(this.label);
      const target = this.OPTION(() => {
        this.CONSUME(T.Colon);
        return this.SUBRULE(this.pattern);
      });
      return {
        kind: "part",
        key: attribute.name,
        target: target ?? attribute,
        ...this.from(attribute.start),
      };
    });
    this.CONSUME(T.CloseBrace);
    return parts;
  });

  protected loop = this.RULE("loop", (): Tree.For | Tree.GraphFor => {
    const start = this.CONSUME(WORDS.FOR).startOffset;
    const targets = this.commaList(1, () => this.SUBRULE(this.pattern));
    this.CONSUME(WORDS.IN);
    const source = this.OPTION(() => this.SUBRULE(this.expression));
    return this.OR<Tree.For | Tree.GraphFor>([
      { ALT: () => this.SUBRULE(this.graphLoop, { ARGS: [start, targets, source] }) },
      {
        ALT: () => {
          this.ACTION(() => source ?? this.unexpected(this.LA(1)));
          this.refuseIf(
            () => targets.length > 1,
            "a FOR loop over a collection or array has a single variable",
            start,
          );
          const search = this.after(2, WORDS.SEARCH);
          const options = this.SUBRULE(this.options);
          return { kind: "for", target: targets[0]!, source: source!, search, options, ...this.from(start) };
        },
      },
    ]);
  });

  private graphLoop = this.RULE(
    "graphLoop",
    (start: number, targets: Tree.Pattern[], depth?: Tree.Expression): Tree.GraphFor => {
      const direction = this.SUBRULE(this.direction);
      const search = this.OPTION(() => this.CONSUME(T.PathSearch).tokenType.name as Tree.PathSearchKind);
      const origin = this.SUBRULE(this.expression);
      const target = this.OPTION1({
        GATE: () => search !== undefined,
        DEF: () => {
          this.CONSUME(WORDS.TO);
          return this.SUBRULE1(this.expression);
        },
      });
      this.ACTION(() => search && !target && this.unexpected(this.LA(1), "TO"));
      const subject = this.SUBRULE(this.graphSubject);
      const pruning = this.OPTION2({ GATE: () => !search, DEF: () => this.SUBRULE(this.pruning) });
      const options = this.SUBRULE(this.options);

      const variables = this.ACTION(() => targets.filter((pattern) => pattern.kind === "name"));
      const form = search ?? "traversal";
      this.refuseIf(
        () => variables.length < targets.length,
        `a ${form} does not support destructuring`,
        start,
      );
      this.refuseIf(
        () => variables.length > MOST_VARIABLES[form],
        `too many output variables for a ${form}`,
        start,
      );
      this.refuseIf(() => depth && search && search !== "K_PATHS", `${form} takes no depth`, start);
      const parts = { variables, depth, direction, search, origin, target, options };
      return { kind: "graphFor", ...parts, ...subject, ...pruning, ...this.from(start) };
    },
  );

  private direction = this.RULE(
    "direction",
    () => this.CONSUME(T.Direction).tokenType.name as Tree.Direction,
  );

  private graphSubject = this.RULE("graphSubject", () =>
    this.OR<Pick<Tree.GraphFor, "graph" | "edgeCollections">>([
      {
        ALT: () => {
          this.CONSUME(WORDS.GRAPH);
          return { graph: this.SUBRULE(this.labelOrParameter), edgeCollections: [] };
        },
      },
      { ALT: () => ({ edgeCollections: this.commaList(1, () => this.SUBRULE(this.edgeCollection)) }) },
    ]),
  );

  protected labelOrParameter = this.RULE("labelOrParameter", (): Tree.Name | Tree.Parameter =>
    this.OR([{ ALT: () => this.SUBRULE(this.label) }, { ALT: () => this.SUBRULE(this.parameter) }]),
  );

  private edgeCollection = this.RULE("edgeCollection", (): Tree.EdgeCollection => {
    const start = this.here();
    const direction = this.OPTION(() => this.SUBRULE(this.direction));
    return {
      kind: "edgeCollection",
      direction,
      collection: this.SUBRULE(this.nameOrParameter),
      ...this.from(start),
    };
  });

  private pruning = this.RULE("pruning", (): Pick<Tree.GraphFor, "prune" | "pruneVariable"> => {
    this.CONSUME(WORDS.PRUNE);
    const pruneVariable = this.OPTION({
      GATE: () => this.LA(2).tokenType === T.Assign,
      DEF: () => {
        const variable = this.SUBRULE(this.name);
        this.CONSUME(T.Assign);
        return variable;
      },
    });
    return { pruneVariable, prune: this.SUBRULE(this.expression) };
  });
}
