import { tokenMatcher, type IOrAlt, type ParserMethod, type TokenType } from "chevrotain";
import { operatorAt, precedenceOf, QUANTIFIABLE } from "./precedence";
import type * as Tree from "./syntax-tree";
import { TerminalParser } from "./terminal-parser";
import * as T from "./tokens";

const { WORDS } = T;

export abstract class ExpressionParser extends TerminalParser {
  protected abstract statements: ParserMethod<[], Tree.Statement[]>;
  private primaryAlternatives?: IOrAlt<Tree.Expression>[];

  /** With `beforeTarget`, an outermost IN is left for the write operation that names its collection with it. */
  protected expression = this.RULE("expression", (beforeTarget?: boolean): Tree.Expression =>
    this.nested(() => {
      const start = this.here();
      const condition = this.SUBRULE(this.binary, { ARGS: [0, beforeTarget] });
      const conditional = this.OPTION((): Tree.Conditional => {
        this.CONSUME(T.Question);
        const whenTrue = this.OPTION1(() => this.SUBRULE1(this.expression));
        this.CONSUME(T.Colon);
        const whenFalse = this.SUBRULE2(this.expression);
        return { kind: "conditional", condition, whenTrue, whenFalse, ...this.from(start) };
      });
      return conditional ?? condition;
    }),
  );

  private binary = this.RULE("binary", (loosest: number, beforeTarget?: boolean): Tree.Expression => {
    const start = this.here();
    let left = this.SUBRULE(this.unary);
    this.MANY({
      GATE: () => this.nextPrecedence() >= loosest && !(beforeTarget && this.LA(1).tokenType === WORDS.IN),
      DEF: () => {
        const quantifier = this.OPTION(() => this.SUBRULE(this.quantifier));
        const operator = this.ACTION(() => this.nextOperator(quantifier !== undefined));
        this.accept(1, WORDS.NOT);
        this.CONSUME(T.BinaryOperator);
        const right = this.nested(() => this.SUBRULE(this.binary, { ARGS: [precedenceOf(operator) + 1] }));
        left = { kind: "binary", operator, left, quantifier, right, ...this.from(start) };
      },
    });
    return left;
  });

  /** -1 where no operator follows. ANY is a quantifier only before a comparison; otherwise it is a direction. */
  private nextPrecedence(): number {
    const next = this.LA(1);
    const operator = operatorAt(next, this.LA(2));
    if (operator) return precedenceOf(operator);
    const quantifies =
      next.tokenType === WORDS["AT LEAST"] ||
      (tokenMatcher(next, T.QuantifierWord) && QUANTIFIABLE.has(operatorAt(this.LA(2), this.LA(3)) ?? ""));
    return quantifies ? precedenceOf("quantifier") : -1;
  }

  private nextOperator(quantified: boolean): Tree.BinaryOperator {
    const operator = operatorAt(this.LA(1), this.LA(2));
    if (operator && (!quantified || QUANTIFIABLE.has(operator))) return operator;
    return this.unexpected(this.LA(1), "a comparison");
  }

  private quantifier = this.RULE("quantifier", (): Tree.Quantifier => {
    const start = this.here();
    const type = this.LA(1).tokenType.name as Tree.Quantifier["type"];
    const count = this.OR([
      { ALT: () => void this.CONSUME(T.QuantifierWord) },
      {
        ALT: () => {
          this.CONSUME(WORDS["AT LEAST"]);
          return this.SUBRULE(this.parenthesized);
        },
      },
    ]);
    return { kind: "quantifier", type, count, ...this.from(start) };
  });

  private unary = this.RULE("unary", (): Tree.Expression => {
    const start = this.here();
    return this.OR<Tree.Expression>([
      { ALT: () => this.SUBRULE(this.operand) },
      {
        ALT: () => {
          const { image } = this.CONSUME(T.UnaryOperator);
          const operand = this.nested(() => this.SUBRULE(this.unary));
          const operator = image === "+" || image === "-" ? image : "!";
          return { kind: "unary", operator, operand, ...this.from(start) };
        },
      },
    ]);
  });

  private operand = this.RULE("operand", (): Tree.Expression => {
    const start = this.here();
    const isLiteral = tokenMatcher(this.LA(1), T.Literal);
    this.primaryAlternatives ??= [
      { ALT: () => this.SUBRULE(this.literal) },
      {
        GATE: () => [T.OpenParen, T.Scope].includes(this.LA(2).tokenType),
        ALT: () => this.SUBRULE(this.call),
      },
      { ALT: () => this.SUBRULE(this.nameOrParameter) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.parenthesized) },
    ];
    const base = this.OR(this.primaryAlternatives);
    const steps: Tree.AccessStep[] = [];
    this.MANY({ GATE: () => !isLiteral, DEF: () => steps.push(this.SUBRULE(this.accessStep)) });
    return steps.length > 0 ? { kind: "access", base, steps, ...this.from(start) } : base;
  });

  private parenthesized = this.RULE("parenthesized", (): Tree.Expression => {
    this.CONSUME(T.OpenParen);
    const inner = this.SUBRULE(this.expressionOrQuery);
    this.CONSUME(T.CloseParen);
    return inner;
  });

  private expressionOrQuery = this.RULE("expressionOrQuery", (): Tree.Expression => {
    const start = this.here();
    return this.OR<Tree.Expression>([
      { ALT: () => this.SUBRULE(this.expression) },
      { ALT: () => ({ kind: "subquery", statements: this.SUBRULE(this.statements), ...this.from(start) }) },
    ]);
  });

  private call = this.RULE("call", (): Tree.Call => {
    const start = this.here();
    const first = this.OR([{ ALT: () => this.CONSUME(T.Name) }, { ALT: () => this.CONSUME(WORDS.LIKE) }]);
    let { name } = this.nameOf(first);
    this.MANY(() => {
      this.CONSUME(T.Scope);
      name += `::${this.SUBRULE(this.name).name}`;
    });
    this.CONSUME(T.OpenParen);
    const args = this.OPTION(() => this.commaList(1, () => this.SUBRULE(this.expressionOrQuery))) ?? [];
    this.CONSUME(T.CloseParen);
    return { kind: "call", name: name.toUpperCase(), args, ...this.from(start) };
  });

  private array = this.RULE("array", (): Tree.Expression => {
    const start = this.CONSUME(T.OpenBracket).startOffset;
    const items = this.openList(() => this.SUBRULE(this.expression));
    this.CONSUME(T.CloseBracket);
    return { kind: "array", items, ...this.from(start) };
  });

  protected object = this.RULE("object", (): Tree.ObjectLiteral => {
    const start = this.CONSUME(T.OpenBrace).startOffset;
    const entries = this.openList(() => this.SUBRULE(this.objectEntry));
    this.CONSUME(T.CloseBrace);
    return { kind: "object", entries, ...this.from(start) };
  });

  private objectEntry = this.RULE("objectEntry", (): Tree.ObjectEntry => {
    const first = this.LA(1);
    const key = this.OR<Tree.Expression>([
      { ALT: () => this.SUBRULE(this.label) },
      { ALT: () => this.nameOf(this.CONSUME(T.AttributeWord)) },
      { ALT: () => this.SUBRULE(this.parameter) },
      {
        ALT: () => {
          this.CONSUME(T.OpenBracket);
          const name = this.SUBRULE(this.expression);
          this.CONSUME(T.CloseBracket);
          return name;
        },
      },
    ]);
    const value = this.after(1, T.Colon);
    this.ACTION(() => value || tokenMatcher(first, T.Name) || this.unexpected(this.LA(1), ":"));
    const computed = first.tokenType === T.OpenBracket || key.kind === "parameter";
    return { kind: "entry", key, computed, value, ...this.from(first.startOffset) };
  });

  /** The expression after `introducer`, if that token is next. */
  protected after(index: number, introducer: TokenType, beforeTarget = false): Tree.Expression | undefined {
    return this.option(index, () => {
      this.consume(index, introducer);
      return this.subrule(index, this.expression, { ARGS: [beforeTarget] });
    });
  }

  private accessStep = this.RULE("accessStep", (): Tree.AccessStep => {
    const start = this.here();
    return this.OR<Tree.AccessStep>([
      {
        ALT: () => {
          this.CONSUME(T.Dot);
          return { kind: "attribute", name: this.SUBRULE(this.nameOrParameter), ...this.from(start) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.OpenBracket);
          const step = this.OR1<Tree.AccessStep>([
            { ALT: () => this.SUBRULE(this.expansion) },
            { ALT: () => this.SUBRULE(this.arrayTest) },
            { ALT: () => ({ kind: "element", index: this.SUBRULE(this.expression), ...this.from(start) }) },
          ]);
          this.CONSUME(T.CloseBracket);
          return { ...step, ...this.from(start) };
        },
      },
    ]);
  });

  private expansion = this.RULE("expansion", (): Tree.Expansion => {
    const start = this.here();
    let levels = 0;
    this.AT_LEAST_ONE(() => {
      this.CONSUME(T.Star);
      levels++;
    });
    const filter = this.after(1, WORDS.FILTER);
    const limit = this.OPTION(() => this.SUBRULE(this.limit));
    const projection = this.after(2, WORDS.RETURN);
    return { kind: "expansion", levels, filter, limit, projection, ...this.from(start) };
  });

  private arrayTest = this.RULE("arrayTest", (): Tree.ArrayTest => {
    const start = this.CONSUME(T.Question).startOffset;
    const quantifier = this.OPTION(() =>
      this.OR<Tree.Quantifier>([
        { ALT: () => this.SUBRULE(this.quantifier) },
        {
          ALT: () => {
            const count = this.SUBRULE(this.expression);
            return { kind: "quantifier", type: "EXACTLY", count, ...this.from(count.start) };
          },
        },
      ]),
    );
    const filter = this.after(1, WORDS.FILTER);
    this.ACTION(() => quantifier && !filter && this.unexpected(this.LA(1), "FILTER"));
    return { kind: "arrayTest", quantifier, filter, ...this.from(start) };
  });

  protected limit = this.RULE("limit", (): Tree.Limit => {
    const start = this.CONSUME(WORDS.LIMIT).startOffset;
    const first = this.SUBRULE(this.expression);
    const second = this.after(1, T.Comma);
    return { kind: "limit", offset: second && first, count: second ?? first, ...this.from(start) };
  });
}
