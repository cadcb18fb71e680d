import { endsLine, LineWriter } from "./line-writer";
import { readPieces, type Piece } from "./read-pieces";

const WIDTH = 100;
/** The width of what can never be on one line. */
const TOO_WIDE = WIDTH + 1;
const OWN_LINE = ["PRUNE", "SEARCH"];
const CLAUSES = [...OWN_LINE, "OPTIONS", "AGGREGATE", "KEEP", "INSERT", "UPDATE", "REPLACE"];
/** What is too long is split before the first of these that it has, or after its commas. */
const SPLITS = [CLAUSES, [","], ["?", ":"], ["OR", "||"], ["AND", "&&"]];
const COMMAS = 1;

/** What a range of pieces is, as far as its commas go. */
type Context = "list" | "statement" | "unbroken commas";

class Formatter {
  private readonly out = new LineWriter();
  /** For each piece, the width of all before it on one line. */
  private readonly offsets = [0];
  private readonly entered = new Set<number>();

  constructor(private readonly pieces: Piece[]) {
    const later = new Set(
      pieces.flatMap(({ statements = [] }) => statements.slice(1).map(({ from }) => from)),
    );
    pieces.forEach(({ text, isJoined, isKeyword, comments }, place) => {
      const startsLine =
        later.has(place) || comments.some(endsLine) || (isKeyword && OWN_LINE.includes(text));
      const commentWidth = comments.reduce((sum, comment) => sum + comment.text.length + 1, 0);
      this.offsets.push(
        this.offsets[place]! + (startsLine ? TOO_WIDE : commentWidth + (isJoined ? 0 : 1)) + text.length,
      );
    });
  }

  format(): string {
    const end = this.pieces.length - 1;
    const first = this.pieces.findIndex(({ statements }) => statements);
    // WITH comes before the statements.
    this.writeFlat(0, first);
    this.out.breakLine(0);
    this.writeStatements(first);
    this.out.breakLine(0);
    this.out.write(this.pieces[end]!);
    return this.out.toString();
  }

  /** What comes before the first piece does not count. */
  private fits(from: number, to: number): boolean {
    const width = this.pieces[from]!.text.length + this.offsets[to]! - this.offsets[from + 1]!;
    return this.out.column + width < WIDTH;
  }

  private writeFlat(from: number, to: number): void {
    for (let place = from; place < to; place++) this.out.write(this.pieces[place]!);
  }

  /** Each on a line of its own, and one level deeper after each FOR. */
  private writeStatements(first: number): void {
    this.entered.add(first);
    let { level } = this.out;
    for (const { kind, from, to } of this.pieces[first]!.statements!) {
      if (from > first) this.out.breakLine(level);
      const isLoop = kind === "for" || kind === "graphFor";
      this.writeRange(from, to, isLoop || kind === "limit" ? "unbroken commas" : "statement");
      if (isLoop) level++;
    }
  }

  /** The place after the piece, or after the bracket or subquery that it begins. */
  private after(place: number): number {
    const { closedAt = place, statements } = this.pieces[place]!;
    return statements && !this.entered.has(place) ? statements.at(-1)!.to : closedAt + 1;
  }

  /** Where the lines after the first begin, and whether they are the items of a list. */
  private splitsOf(from: number, to: number, context: Context): { starts: number[]; atCommas: boolean } {
    const found = SPLITS.map((): number[] => []);
    for (let place = this.after(from); place < to; place = this.after(place)) {
      const { text, isKeyword, isJoined } = this.pieces[place]!;
      if (text === ",") {
        if (context !== "unbroken commas" && place + 1 < to) found[COMMAS]!.push(place + 1);
      } else if (!isJoined && (isKeyword || !/^\w/.test(text)) && this.after(place) === place + 1) {
        found[SPLITS.findIndex((words) => words.includes(text))]?.push(place);
      }
    }
    const rank = found.findIndex(({ length }) => length > 0);
    return { starts: found[rank] ?? [], atCommas: rank === COMMAS };
  }

  private writeRange(from: number, to: number, context: Context): void {
    if (this.fits(from, to)) return this.writeFlat(from, to);
    const { starts, atCommas } = this.splitsOf(from, to, context);
    if (starts.length === 0) {
      for (let place = from; place < to;) place = this.writeUnit(place);
      return;
    }
    const level = this.out.level + (atCommas && context === "list" ? 0 : 1);
    const bounds = [from, ...starts, to];
    // A long list of plain values fills its lines.
    const fills = atCommas && bounds.every((start, at) => (bounds[at + 1] ?? start) - start <= 2);
    for (let at = 0; at <= starts.length; at++) {
      const [start, end] = [bounds[at]!, bounds[at + 1]!];
      if (at > 0 && !(fills && this.fits(start - 1, end))) this.out.breakLine(level);
      this.writeRange(start, end, context === "list" ? "statement" : context);
    }
  }

  /** Writes one piece, or the bracket or subquery that it begins, and gives the place after that. */
  private writeUnit(place: number): number {
    const end = this.after(place);
    const { closedAt, statements } = this.pieces[place]!;
    if (statements && !this.entered.has(place)) this.writeStatements(place);
    else if (closedAt === undefined || closedAt === place + 1 || this.fits(place, end))
      this.writeFlat(place, end);
    else {
      const { level } = this.out;
      this.out.write(this.pieces[place]!);
      let first = place + 1;
      while (["*", "?"].includes(this.pieces[first]!.text)) this.out.write(this.pieces[first++]!);
      this.out.breakLine(level + 1);
      if (first < closedAt) this.writeRange(first, closedAt, "list");
      this.out.breakLine(level);
      this.out.write(this.pieces[closedAt]!, level + 1);
    }
    return end;
  }
}

/**
 * Lays a query out by its syntax tree. Only white space and the case of keywords and functions change, so every
 * token and comment stays in its order. It throws an AqlSyntaxError for a query that does not parse.
 */
export function formatQuery(text: string): string {
  return new Formatter(readPieces(text)).format();
}
