import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
} from "chevrotain";
import { readNumber, unquote } from "./literals";
import { AqlSyntaxError, SYNTAX_ERRORS } from "./syntax-error";
import type { Literal, Name, Parameter, Span } from "./syntax-tree";
import * as T from "./tokens";

/** Each level costs some thirty stack frames, and a browser's stack holds about ten thousand. */
const MAX_NESTING = 128;

/** Chevrotain's messages are cut down to what was expected, where that is short enough to help. */
const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? "",
  buildNotAllInputParsedMessage: () => "end of query string",
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "",
  buildEarlyExitMessage: () => "",
};

/** The lowest layer of the grammar: names, literals, parameters, positions and failures. */
export abstract class TerminalParser extends EmbeddedActionsParser {
  private text = "";
  private nesting = 0;

  constructor() {
    super(T.ALL_TOKENS, { maxLookahead: 1, errorMessageProvider: EXPECTATIONS });
  }

  protected begin(text: string, tokens: IToken[]): void {
    this.input = tokens;
    this.text = text;
    this.nesting = 0;
  }

  /** Where the next token starts. */
  protected here(): number {
    const token = this.LA(1);
    return token.tokenType === EOF ? this.text.length : token.startOffset;
  }

  /** From `start` to the end of the last token taken. */
  protected from(start: number): Span {
    const last = this.LA(0);
    return { start, end: last.startOffset + last.image.length };
  }

  protected fail(problem: string, span: Span, errorNum?: number): never {
    throw new AqlSyntaxError(problem, this.text, span, errorNum);
  }

  protected unexpected(token: IToken, expected?: string): never {
    const atEnd = token.tokenType === EOF;
    const start = atEnd ? this.text.length : token.startOffset;
    const label = atEnd ? "end of query string" : token.tokenType.LABEL;
    const found = label === "operator" ? `${token.image} operator` : label;
    const problem = `syntax error, unexpected ${found}${expected ? `, expecting ${expected}` : ""}`;
    return this.fail(problem, { start, end: start + token.image.length });
  }

  /** Like ACTION, for checks: they must not run while Chevrotain records the grammar. */
  protected refuseIf(isWrong: () => unknown, problem: string, start: number): void {
    if (!this.RECORDING_PHASE && isWrong()) this.fail(problem, this.from(start));
  }

  protected nested<Result>(parse: () => Result): Result {
    if (++this.nesting > MAX_NESTING) {
      const start = this.here();
      this.fail(
        `too much nesting: more than ${MAX_NESTING} levels`,
        { start, end: start },
        SYNTAX_ERRORS.tooMuchNesting,
      );
    }
    const result = parse();
    this.nesting--;
    return result;
  }

  /** Takes the token if it is next. `index` tells apart the optional parts of one rule. */
  protected accept(index: number, type: TokenType): boolean {
    return this.option(index, () => this.consume(index, type)) !== undefined;
  }

  /** One or more items between commas. */
  protected commaList<Item>(index: number, item: () => Item): Item[] {
    const items: Item[] = [];
    let more = true;
    this.atLeastOne(index, {
      GATE: () => more,
      DEF: () => {
        items.push(item());
        more = this.accept(index + 100, T.Comma);
      },
    });
    this.ACTION(() => more && this.unexpected(this.LA(1)));
    return items;
  }

  /** Any number of items, with a comma allowed after the last. */
  protected openList<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    let more = true;
    this.MANY({
      GATE: () => more,
      DEF: () => {
        items.push(item());
        more = this.accept(9, T.Comma);
      },
    });
    return items;
  }

  protected nameOf(token: IToken): Name {
    const quoted = token.tokenType === T.QuotedName || token.tokenType === T.StringLiteral;
    return {
      kind: "name",
      name: quoted ? unquote(token.image) : token.image,
      quoted,
      ...this.from(token.startOffset),
    };
  }

  protected name = this.RULE("name", (): Name => this.nameOf(this.CONSUME(T.Name)));

  protected parameter = this.RULE("parameter", (): Parameter => {
    const { image, startOffset } = this.CONSUME(T.Parameter);
    return { kind: "parameter", name: image.slice(1), ...this.from(startOffset) };
  });

  protected nameOrParameter = this.RULE("nameOrParameter", (): Name | Parameter =>
    this.OR([{ ALT: () => this.SUBRULE(this.name) }, { ALT: () => this.SUBRULE(this.parameter) }]),
  );

  /** A name that may also be written as a string. */
  protected label = this.RULE("label", (): Name =>
    this.OR([
      { ALT: () => this.SUBRULE(this.name) },
      { ALT: () => this.nameOf(this.CONSUME(T.StringLiteral)) },
    ]),
  );

  protected literal = this.RULE("literal", (): Literal => {
    const { image, tokenType, startOffset } = this.CONSUME(T.Literal);
    const span = this.from(startOffset);
    const value = this.ACTION(() => {
      if (tokenType === T.StringLiteral) return unquote(image);
      if (tokenType !== T.NumberLiteral)
        return tokenType === T.WORDS.NULL ? null : tokenType === T.WORDS.TRUE;
      return readNumber(image) ?? this.fail("number out of range", span, SYNTAX_ERRORS.numberOutOfRange);
    });
    return { kind: "literal", value, ...span };
  });
}
