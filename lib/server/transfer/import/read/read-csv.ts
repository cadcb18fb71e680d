import { refuse } from "@/lib/domain/failure/failure";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import { CsvParser, type Dialect } from "./csv-parser";
import { detectDialect } from "./detect-dialect";
import { detectDecimal } from "@/lib/domain/transfer/parse-number";
import { peek } from "./peek";
import { LINE_END, type TableTask } from "./row";
import { readTable } from "./table";

const HEAD_LENGTH = 2 ** 16;
/** Excel's way of naming the separator, on a line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?[\r\n]/i;

async function* withoutLines(text: AsyncIterable<string>, count: number): AsyncGenerator<string> {
  let left = count;
  let afterCr = false;
  for await (let chunk of text) {
    if (chunk === "") continue;
    if (afterCr && chunk.startsWith("\n")) chunk = chunk.slice(1);
    afterCr = false;
    for (let end; left > 0 && (end = LINE_END.exec(chunk)); left--) {
      chunk = chunk.slice(end.index + end[0].length);
      afterCr = end[0] === "\r" && chunk === "";
    }
    if (left === 0) yield chunk;
  }
}

async function* rowsOf(
  text: AsyncIterable<string>,
  dialect: Dialect,
  line: number,
): AsyncGenerator<FileRow[]> {
  const parser = new CsvParser(dialect, line);
  for await (const chunk of text) yield parser.push(chunk);
  yield parser.push("", true);
}

export async function readCsv(
  input: AsyncIterable<string>,
  start: string,
  options: Reading["options"],
  task: TableTask,
): Promise<Reading> {
  const { note } = task;
  const named = SEPARATOR_LINE.exec(start)?.[1];
  const skipped = Math.max(options.skipLines ?? 0, named ? 1 : 0);
  const [chunks, text] = await peek(withoutLines(input, skipped), HEAD_LENGTH);
  const head = chunks.join("").slice(0, HEAD_LENGTH);
  const dialect = detectDialect(head, { ...options, separator: options.separator ?? named });
  if (dialect.separator === dialect.quote || /[\r\n]/.test(dialect.separator)) {
    refuse("invalid", "The separator must differ from the quote and from a line end.", {
      field: "separator",
    });
  }
  if (!options.separator && dialect.separator !== (options.format === "tsv" ? "\t" : ",")) {
    note(`Its separator is ${dialect.separator === "\t" ? "a tab" : `“${dialect.separator}”`}.`);
  }
  const { sample, ...table } = await readTable(rowsOf(text, dialect, skipped + 1), options, task);
  if (
    table.columns?.length === 1 &&
    sample.length > 1 &&
    sample.every(({ text }) => /^\S+\s+\S+$/.test(text))
  ) {
    note(
      "It was read as one column. If each line is an edge, read it as an edge list, which is split at spaces.",
    );
  }
  const joined =
    dialect.separator === "\t" &&
    options.quote === undefined &&
    sample.find(({ text }) => LINE_END.test(text));
  if (joined)
    note(
      `The quote at line ${joined.line} was taken to hold several lines. If it is part of a value, set no quote.`,
    );
  const bare = sample.flatMap(({ cells = [] }) => cells.filter((cell) => typeof cell === "string"));
  const decimal = options.decimal ?? detectDecimal(bare, dialect.separator);
  if (!options.decimal && decimal === ",") note("Its numbers have decimal commas.");
  return { ...table, options: { ...table.options, ...dialect, decimal } };
}
