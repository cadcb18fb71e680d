import { refuse } from "@/lib/domain/failure/failure";
import { MAX_COLUMNS, MAX_MERGED_RANGES } from "@/lib/domain/transfer/limits";
import { formatNumber } from "@/lib/domain/text/format";
import type { Cell, FileRow } from "@/lib/domain/transfer/row";
import { refuseLongRow, textOf } from "./row";
import type { Source } from "./source";

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const MERGE =
  /<(?:\w{1,20}:)?mergeCell\s[^<>]{0,100}?ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const LONGEST_TAG = 200;

export function columnIndex(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)![0];
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A sheet lists them after its rows, so it is searched first. That takes a fraction of the time of parsing it. */
export async function readMergedRanges(part: Source): Promise<Range[]> {
  const ranges: Range[] = [];
  let rest = "";
  for await (const chunk of part.open() as AsyncIterable<Buffer>) {
    const text = rest + chunk.toString("latin1");
    let end = Math.max(0, text.length - LONGEST_TAG);
    for (const { 0: tag, 1: left, 2: top, 3: right, 4: bottom, index } of text.includes("mergeCell")
      ? text.matchAll(MERGE)
      : []) {
      ranges.push({
        top: Number(top),
        bottom: Number(bottom),
        left: columnIndex(left!),
        right: columnIndex(right!),
      });
      end = Math.max(end, index + tag.length);
    }
    rest = text.slice(end);
    if (ranges.length > MAX_MERGED_RANGES) {
      refuse("limit", `A sheet may have at most ${formatNumber(MAX_MERGED_RANGES)} merged cells.`, {
        advice: "Unmerge them.",
      });
    }
  }
  return ranges.filter(({ left }) => left < MAX_COLUMNS).sort((a, b) => a.top - b.top);
}

/** Makes the function that gives the ranges that reach into a line. Lines must come in order. */
function rangesByLine(ranges: Range[]): (line: number) => Range[] {
  let next = 0;
  // One for each first column: ranges do not overlap, unless the file is damaged.
  const open = new Map<number, Range>();
  return (line) => {
    for (; next < ranges.length && ranges[next]!.top <= line; next++)
      open.set(ranges[next]!.left, ranges[next]!);
    for (const [left, { bottom }] of open) if (bottom < line) open.delete(left);
    return [...open.values()];
  };
}

function fill(cells: Cell[], index: number, cell: Cell | undefined): void {
  if (!cell || cells[index]) return;
  while (cells.length < index) cells.push("");
  cells[index] = cell;
}

/** Makes the function that gives a row the values that reach down into it. A row with nothing of its own stays blank. */
export function fillDown(ranges: Range[]): (cells: Cell[], line: number) => void {
  const rangesAt = rangesByLine(ranges.filter(({ top, bottom }) => bottom > top));
  const values = new Map<number, Cell | undefined>();
  return (cells, line) => {
    const isBlank = cells.length === 0;
    for (const { top, left } of rangesAt(line)) {
      if (top === line) values.set(left, cells[left]);
      else if (!isBlank) fill(cells, left, values.get(left));
    }
  };
}

/** For the rows below the header only, as a title is told by its empty cells. One across all columns is a heading. */
export async function* fillAcross(
  input: AsyncIterable<FileRow[]>,
  ranges: Range[],
  width: number,
): AsyncGenerator<FileRow[]> {
  const rangesAt = rangesByLine(
    ranges.filter(({ left, right }) => right > left && (left > 0 || right < width - 1)),
  );
  for await (const rows of input) {
    for (const { cells, line } of rows) {
      let length = 0;
      for (const { left, right } of cells ? rangesAt(line) : []) {
        const last = Math.min(right, width - 1);
        refuseLongRow((length += textOf(cells![left]).length * (last - left)), line);
        for (let index = left + 1; index <= last; index++) fill(cells!, index, cells![left]);
      }
    }
    yield rows;
  }
}
