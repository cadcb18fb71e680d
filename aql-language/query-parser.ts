import type { IToken } from "chevrotain";
import { LoopParser } from "./loop-parser";
import type * as Tree from "./syntax-tree";
import * as T from "./tokens";

const { WORDS } = T;

const FINAL_STATEMENTS = new Set(["return", "insert", "update", "replace", "remove", "upsert"]);

export class QueryParser extends LoopParser {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  parse(text: string, tokens: IToken[]): Tree.Query {
    this.begin(text, tokens);
    const query = this.query();
    const [error] = this.errors;
    return error ? this.unexpected(error.token, error.message) : query;
  }

  private query = this.RULE("query", (): Tree.Query => {
    const start = this.here();
    const withCollections: Tree.CollectionName[] = [];
    this.OPTION(() => {
      this.CONSUME(WORDS.WITH);
      // The commas between the collections are optional.
      this.AT_LEAST_ONE(() =>
        withCollections.push(...this.commaList(1, () => this.SUBRULE(this.nameOrParameter))),
      );
    });
    return { kind: "query", withCollections, statements: this.SUBRULE(this.statements), ...this.from(start) };
  });

  protected statements = this.RULE("statements", (): Tree.Statement[] => {
    const statements: Tree.Statement[] = [];
    this.AT_LEAST_ONE({
      GATE: () => statements.at(-1)?.kind !== "return",
      DEF: () => statements.push(this.nested(() => this.SUBRULE(this.statement))),
    });
    this.ACTION(() => FINAL_STATEMENTS.has(statements.at(-1)!.kind) || this.unexpected(this.LA(1)));
    return statements;
  });

  private statement = this.RULE("statement", () =>
    this.OR<Tree.Statement>([
      { ALT: () => this.SUBRULE(this.loop) },
      { ALT: () => this.SUBRULE(this.let) },
      { ALT: () => this.SUBRULE(this.filter) },
      { ALT: () => this.SUBRULE(this.sort) },
      { ALT: () => this.SUBRULE(this.limit) },
      { ALT: () => this.SUBRULE(this.collect) },
      { ALT: () => this.SUBRULE(this.window) },
      { ALT: () => this.SUBRULE(this.write) },
      { ALT: () => this.SUBRULE(this.upsert) },
      { ALT: () => this.SUBRULE(this.return) },
    ]),
  );

  private let = this.RULE("let", (): Tree.Statement => {
    const start = this.CONSUME(WORDS.LET).startOffset;
    const bindings = this.commaList(1, (): Tree.LetBinding => {
      const target = this.SUBRULE(this.pattern);
      this.CONSUME(T.Assign);
      return { kind: "binding", target, value: this.SUBRULE(this.expression), ...this.from(target.start) };
    });
    return { kind: "let", bindings, ...this.from(start) };
  });

  private filter = this.RULE("filter", (): Tree.Filter => {
    const start = this.CONSUME(WORDS.FILTER).startOffset;
    return { kind: "filter", condition: this.SUBRULE(this.expression), ...this.from(start) };
  });

  private return = this.RULE("return", (): Tree.Statement => {
    const start = this.CONSUME(WORDS.RETURN).startOffset;
    const distinct = this.accept(1, WORDS.DISTINCT);
    return { kind: "return", distinct, value: this.SUBRULE(this.expression), ...this.from(start) };
  });

  private sort = this.RULE("sort", (): Tree.Statement => {
    const start = this.CONSUME(WORDS.SORT).startOffset;
    const keys = this.commaList(1, (): Tree.SortKey => {
      const keyStart = this.here();
      const value = this.SUBRULE(this.expression);
      const direction = this.OPTION(() => this.SUBRULE(this.sortDirection));
      return { kind: "sortKey", value, direction, ...this.from(keyStart) };
    });
    return { kind: "sort", keys, ...this.from(start) };
  });

  private sortDirection = this.RULE("sortDirection", () => {
    const asLiteral = ({ tokenType, startOffset }: IToken): Tree.Literal => ({
      kind: "literal",
      value: tokenType.name,
      ...this.from(startOffset),
    });
    return this.OR<Tree.Literal | Tree.Parameter>([
      { ALT: () => asLiteral(this.CONSUME(WORDS.ASC)) },
      { ALT: () => asLiteral(this.CONSUME(WORDS.DESC)) },
      { ALT: () => this.SUBRULE(this.literal) },
      { ALT: () => this.SUBRULE(this.parameter) },
    ]);
  });

  private assignments = this.RULE("assignments", () =>
    this.commaList(1, (): Tree.Assignment => {
      const variable = this.SUBRULE(this.name);
      this.CONSUME(T.Assign);
      return {
        kind: "assignment",
        variable,
        value: this.SUBRULE(this.expression),
        ...this.from(variable.start),
      };
    }),
  );

  private aggregates = this.RULE("aggregates", (): Tree.Assignment[] => {
    this.CONSUME(WORDS.AGGREGATE);
    return this.SUBRULE(this.assignments);
  });

  private collect = this.RULE("collect", (): Tree.Collect => {
    const start = this.CONSUME(WORDS.COLLECT).startOffset;
    const groups = this.OPTION(() => this.SUBRULE(this.assignments)) ?? [];
    const countInto = this.OPTION1(() => {
      this.CONSUME(WORDS.WITH);
      this.CONSUME(WORDS.COUNT);
      this.CONSUME(WORDS.INTO);
      return this.SUBRULE(this.name);
    });
    const aggregates =
      this.OPTION2({ GATE: () => !countInto, DEF: () => this.SUBRULE(this.aggregates) }) ?? [];
    this.ACTION(() => countInto || groups.length + aggregates.length > 0 || this.unexpected(this.LA(1)));
    const members = this.OPTION3({ GATE: () => !countInto, DEF: () => this.SUBRULE(this.groupMembers) });
    this.refuseIf(
      () => members?.keep && aggregates.length > 0,
      "KEEP cannot be combined with AGGREGATE",
      start,
    );
    const options = this.SUBRULE(this.options);
    return { kind: "collect", groups, aggregates, countInto, ...members, options, ...this.from(start) };
  });

  private groupMembers = this.RULE("groupMembers", (): Pick<Tree.Collect, "into" | "projection" | "keep"> => {
    this.CONSUME(WORDS.INTO);
    const into = this.SUBRULE(this.name);
    const projection = this.after(1, T.Assign);
    const keep = this.OPTION({
      GATE: () => !projection,
      DEF: () => {
        this.CONSUME(WORDS.KEEP);
        return this.commaList(2, () => this.SUBRULE1(this.name));
      },
    });
    return { into, projection, keep };
  });

  private window = this.RULE("window", (): Tree.Window => {
    const start = this.CONSUME(WORDS.WINDOW).startOffset;
    const first = this.SUBRULE(this.expression);
    const range = this.OPTION(() => {
      this.CONSUME(WORDS.WITH);
      return this.SUBRULE(this.object);
    });
    const bounds = range ?? (first.kind === "object" ? first : this.unexpected(this.LA(1), "WITH"));
    const aggregates = this.SUBRULE(this.aggregates);
    return { kind: "window", rangeValue: range && first, bounds, aggregates, ...this.from(start) };
  });

  private changeAction = this.RULE("changeAction", () =>
    this.OR([
      { ALT: () => this.CONSUME(WORDS.UPDATE) && ("update" as const) },
      { ALT: () => this.CONSUME(WORDS.REPLACE) && ("replace" as const) },
    ]),
  );

  private write = this.RULE("write", (): Tree.Write => {
    const start = this.here();
    const kind = this.OR<Tree.Write["kind"]>([
      { ALT: () => this.CONSUME(WORDS.INSERT) && "insert" },
      { ALT: () => this.CONSUME(WORDS.REMOVE) && "remove" },
      { ALT: () => this.SUBRULE(this.changeAction) },
    ]);
    const first = this.SUBRULE(this.expression, { ARGS: [true] });
    const second = this.after(1, WORDS.WITH, true);
    this.refuseIf(
      () => second && (kind === "insert" || kind === "remove"),
      "only UPDATE and REPLACE take WITH",
      start,
    );
    const target = this.SUBRULE(this.writeTarget);
    return { kind, selector: second && first, document: second ?? first, ...target, ...this.from(start) };
  });

  private upsert = this.RULE("upsert", (): Tree.Upsert => {
    const start = this.CONSUME(WORDS.UPSERT).startOffset;
    const lookup = this.OR<Tree.Upsert["lookup"]>([
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.filter) },
    ]);
    this.CONSUME(WORDS.INSERT);
    const insert = this.SUBRULE(this.expression);
    const action = this.SUBRULE(this.changeAction);
    const change = this.SUBRULE1(this.expression, { ARGS: [true] });
    return {
      kind: "upsert",
      lookup,
      insert,
      action,
      change,
      ...this.SUBRULE(this.writeTarget),
      ...this.from(start),
    };
  });

  private writeTarget = this.RULE("writeTarget", (): Tree.WriteTarget => {
    this.OR({
      ERR_MSG: "IN or INTO",
      DEF: [{ ALT: () => this.CONSUME(WORDS.IN) }, { ALT: () => this.CONSUME(WORDS.INTO) }],
    });
    const start = this.here();
    const collection = this.SUBRULE(this.labelOrParameter);
    const isValueParameter = (): boolean =>
      collection.kind === "parameter" && !collection.name.startsWith("@");
    this.refuseIf(isValueParameter, "syntax error, unexpected bind parameter, expecting one with @@", start);
    return { collection, options: this.SUBRULE(this.options) };
  });
}
