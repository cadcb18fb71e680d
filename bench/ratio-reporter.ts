import type { Reporter, TestCase, TestResult } from "@playwright/test/reporter";
import type { Comparison } from "./measure";

const brief = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

function rowOf({ what, unit, ours, baseline, against, atMost }: Comparison): string[] {
  const ratio = ours / baseline;
  const verdict =
    atMost === undefined ? "" : `at most ${brief(atMost)}: ${ratio <= atMost ? "met" : "MISSED"}`;
  return [what, `${brief(ours)} ${unit}`, against, `${brief(baseline)} ${unit}`, brief(ratio), verdict];
}

/** Prints every comparison of the run as one Markdown table. */
export default class RatioReporter implements Reporter {
  private readonly rows = [["what", "Edgewise", "against", "baseline", "ratio", "target"]];

  onTestEnd(_test: TestCase, { annotations }: TestResult): void {
    for (const { type, description } of annotations) {
      if (type === "comparison" && description) this.rows.push(rowOf(JSON.parse(description)));
    }
  }

  onEnd(): void {
    const [header = [], ...rows] = this.rows;
    const widths = header.map((_, column) => Math.max(...this.rows.map((row) => row[column]?.length ?? 0)));
    const line = (cells: string[]): string =>
      `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
    console.log(["", ...[header, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"));
  }
}
