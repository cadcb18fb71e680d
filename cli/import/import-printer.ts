import { appendFileSync, writeFileSync } from "node:fs";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import { rejectionLine, REJECTIONS_HEADER } from "@/lib/domain/transfer/rejections-file";
import {
  describeDangling,
  describeTally,
  sumOf,
  type ImportProgress,
  type ImportReport,
  type Rejection,
} from "@/lib/domain/transfer/report";
import { reportFindings } from "../support/outcome";
import { ProgressLine } from "../support/progress-line";
import { flagHint, type ImportFlags } from "./import-flags";

const SHOWN_REJECTIONS = 20;

/** A file's text must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, "?");

/** Shows an import as it runs and ends: the counts on standard output, all else on standard error. */
export class ImportPrinter {
  private readonly line: ProgressLine;
  private rejected = 0;
  private readonly announced = new Set<string>();

  constructor(private readonly flags: Pick<ImportFlags, "progress" | "rejectedFile" | "dryRun">) {
    this.line = new ProgressLine(flags.progress);
    try {
      // Never over a file that exists: it might be the very one that is being imported.
      if (flags.rejectedFile) writeFileSync(flags.rejectedFile, REJECTIONS_HEADER, { flag: "wx" });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const cause = code === "EEXIST" ? "exists already" : `cannot be written (${code})`;
      refuse("invalid", `${flags.rejectedFile} ${cause}.`, { advice: "Give --rejected-file a new name." });
    }
  }

  readonly onProgress = ({ step, fraction, tallies, safetyCopies }: ImportProgress): void => {
    this.announce(safetyCopies);
    const percent = fraction === undefined ? "" : ` (${Math.floor(fraction * 100)}%)`;
    this.line.show(`${step}: ${countOf(sumOf(tallies, "read"), "row")}${percent}`);
  };

  readonly onRejected = (rejections: Rejection[]): void => {
    const { rejectedFile } = this.flags;
    if (rejectedFile) appendFileSync(rejectedFile, rejections.map(rejectionLine).join(""));
    for (const { file, line, reason, field } of rejections) {
      if (++this.rejected > SHOWN_REJECTIONS) continue;
      this.line.clear();
      console.error(printable(`${file}, line ${line}: ${reason}${flagHint(field)}`));
    }
  };

  finish({ tallies, notes, failure, leftOut = [], safetyCopies, danglingEdges = [] }: ImportReport): void {
    const { rejectedFile, dryRun } = this.flags;
    this.line.clear();
    if (this.rejected > SHOWN_REJECTIONS) {
      const where = rejectedFile ? `${rejectedFile} lists them all` : "--rejected-file lists them all";
      console.error(`…and ${countOf(this.rejected - SHOWN_REJECTIONS, "more rejected row")}; ${where}.`);
    }
    for (const edge of danglingEdges.slice(0, SHOWN_REJECTIONS))
      console.error(printable(`${edge.file}, line ${edge.line}: ${describeDangling(edge)}`));
    if (danglingEdges.length > SHOWN_REJECTIONS)
      console.error("…and more; the graph's health check finds them all.");
    for (const note of notes) console.error(printable(note));
    for (const part of leftOut) console.error(printable(`Not restored. ${part}`));
    this.announce(safetyCopies);
    if (safetyCopies?.length && !dryRun)
      console.error("To put a safety copy back, import its folder with --overwrite true.");
    for (const tally of tallies.filter(({ read }) => read > 0 || !failure)) {
      console.log(`${tally.collection ?? tally.file}: ${describeTally(tally)}`);
    }
    if (failure) throw new FailureError(failure);
    if (dryRun) console.log("This was a dry run: nothing was written.");
    if (this.rejected > 0 || leftOut.length > 0) reportFindings();
  }

  /** At once, as the command may be killed before its end. */
  private announce(safetyCopies: string[] = []): void {
    for (const folder of safetyCopies.filter((each) => !this.announced.has(each))) {
      this.announced.add(folder);
      this.line.clear();
      console.error(printable(`What is replaced is saved in ${folder}`));
    }
  }
}
