import type { Comment, Piece } from "./read-pieces";

const INDENT = "  ";

/** Puts pieces on lines. A comment stays at the end of the line that it ended, or on a line of its own. */
export class LineWriter {
  /** The level of the line that is being written, or is about to be begun. */
  level = 0;
  private readonly lines: string[] = [];
  private line = "";
  private isLineDue = true;

  get column(): number {
    return this.isLineDue ? this.level * INDENT.length : this.line.length;
  }

  /** The next piece starts a line. */
  breakLine(level: number): void {
    this.level = level;
    this.isLineDue = true;
  }

  /** `commentLevel` is for comments before a closing bracket, which belong to what it closes. */
  write(piece: Piece, commentLevel?: number): void {
    const { text, comments, isJoined, followsBlankLine } = piece;
    // A line that only a comment forces goes on from the one before.
    const level = this.isLineDue ? this.level : this.level + 1;
    for (const comment of comments) this.writeComment(comment, commentLevel ?? level);
    if (text === "") return;
    if (this.isLineDue || comments.some(endsLine)) this.begin(level, followsBlankLine && this.isLineDue);
    else if (!isJoined || comments.length > 0) this.line += " ";
    this.line += text;
    this.isLineDue = false;
  }

  toString(): string {
    return [...this.lines, this.line].join("\n");
  }

  private writeComment({ text, startsLine, followsBlankLine }: Comment, level: number): void {
    if (startsLine) this.begin(level, followsBlankLine);
    else this.line += " ";
    this.line += text;
  }

  private begin(level: number, afterBlankLine: boolean): void {
    if (this.line !== "") this.lines.push(this.line, ...(afterBlankLine ? [""] : []));
    this.line = INDENT.repeat(level);
  }
}

export function endsLine({ text, startsLine }: Comment): boolean {
  return startsLine || text.startsWith("//");
}
