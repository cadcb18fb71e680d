import { tokenMatcher, type IToken } from "chevrotain";
import { parseQuery } from "@/aql-language/parse-query";
import type { Statement } from "@/aql-language/syntax-tree";
import { tokenize } from "@/aql-language/tokenize";
import { Keyword, Literal, Name, QuotedName } from "@/aql-language/tokens";
import { descendants } from "@/aql-language/walk";

export interface Comment {
  text: string;
  startsLine: boolean;
  followsBlankLine: boolean;
}

/** A token with what the grammar says of it, and the comments before it. */
export interface Piece {
  text: string;
  /** It touches the token before it. */
  isJoined: boolean;
  /** A reserved word in its role as one, and not as an attribute's name. */
  isKeyword: boolean;
  comments: Comment[];
  followsBlankLine: boolean;
  /** Of an opening bracket: the place of its closing one. */
  closedAt?: number;
  /** Of the first token of a query or subquery: its statements, by the places of their tokens. */
  statements?: { kind: Statement["kind"]; from: number; to: number }[];
}

const CONTEXTUAL = /^(COUNT|KEEP|OPTIONS|PRUNE|SEARCH|TO)$/;
const BLANK_LINE = /\n\s*\n/;

/** Keywords and built-in functions go in upper case, and constants in lower. Names stay as they are. */
function spelling(token: IToken, isName: boolean, isFunction: boolean): string {
  if (isFunction) return token.image.toUpperCase();
  if (isName) return token.image;
  if (!tokenMatcher(token, Keyword) && !CONTEXTUAL.test(token.tokenType.name)) return token.image;
  return tokenMatcher(token, Literal) ? token.image.toLowerCase() : token.tokenType.name;
}

/** The last piece has no text, and holds the comments at the end. It throws an AqlSyntaxError. */
export function readPieces(text: string): Piece[] {
  const tree = parseQuery(text);
  const { tokens, comments } = tokenize(text);
  const starting = new Map(tokens.map(({ startOffset }, place) => [startOffset, place]));
  const ending = new Map(
    tokens.map(({ startOffset, image }, place) => [startOffset + image.length, place + 1]),
  );
  const [names, functions, joined] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const lists = new Map<number, Piece["statements"]>();

  for (const node of descendants(tree)) {
    const place = starting.get(node.start) ?? 0;
    if (node.kind === "name" || (node.kind === "part" && typeof node.key === "string")) names.add(place);
    if (["attribute", "element", "expansion", "arrayTest"].includes(node.kind)) joined.add(place);
    if (node.kind === "unary" && !tokenMatcher(tokens[place]!, Keyword)) joined.add(place + 1);
    if (node.kind === "expansion") for (let star = 2; star <= node.levels; star++) joined.add(place + star);
    if (node.kind === "entry" || node.kind === "part") {
      // A computed key ends with brackets that are no part of its node.
      let colon = node.kind === "entry" ? ending.get(node.key.end)! : place + 1;
      while (node.kind === "entry" && /^[)\]]$/.test(tokens[colon]?.image ?? "")) colon++;
      if (tokens[colon]?.image === ":") joined.add(colon);
    }
    if (node.kind === "call") {
      let end = place;
      while (tokens[end]!.image !== "(") names.add(end++);
      joined.add(end);
      if (end === place + 1 && !tokenMatcher(tokens[place]!, QuotedName)) functions.add(place);
    }
    if ("statements" in node) {
      const statements = node.statements.map(({ kind, start, end }) => ({
        kind,
        from: starting.get(start)!,
        to: ending.get(end)!,
      }));
      lists.set(statements[0]!.from, statements);
    }
  }

  let [offset, nextComment] = [0, 0];
  function gapBefore(start: number): Pick<Piece, "comments" | "followsBlankLine"> {
    const found: Comment[] = [];
    for (; (comments[nextComment]?.startOffset ?? Infinity) < start; nextComment++) {
      const { startOffset, image } = comments[nextComment]!;
      const space = text.slice(offset, startOffset);
      found.push({
        text: image,
        startsLine: offset === 0 || space.includes("\n"),
        followsBlankLine: BLANK_LINE.test(space),
      });
      offset = startOffset + image.length;
    }
    return { comments: found, followsBlankLine: BLANK_LINE.test(text.slice(offset, start)) };
  }

  const pieces: Piece[] = [];
  const open: number[] = [];
  for (const [place, token] of tokens.entries()) {
    const { image } = token;
    const before = tokens[place - 1]?.image ?? "";
    pieces.push({
      text: spelling(token, names.has(place), functions.has(place)),
      isJoined:
        joined.has(place) ||
        [",", ")", "]", "..", "::"].includes(image) ||
        ["(", "[", ".", "..", "::"].includes(before) ||
        ["{}", "?:"].includes(before + image),
      isKeyword: !names.has(place) && (tokenMatcher(token, Keyword) || tokenMatcher(token, Name)),
      statements: lists.get(place),
      ...gapBefore(token.startOffset),
    });
    offset = token.startOffset + image.length;
    if (["(", "[", "{"].includes(image)) open.push(place);
    if ([")", "]", "}"].includes(image)) pieces[open.pop()!]!.closedAt = place;
  }
  return [...pieces, { text: "", isJoined: true, isKeyword: false, ...gapBefore(Infinity) }];
}
