import { Option } from "commander";
import {
  analysisSchema,
  WHOLE_MEASURE_NAMES,
  WHOLE_MEASURES,
  type Analysis,
  type AnalysisProgress,
  type AnalysisRequest,
} from "@/lib/domain/analysis/analysis";
import { describeAnalysis, describeGroups } from "@/lib/domain/analysis/describe-analysis";
import { DIRECTIONS } from "@/lib/domain/explorer/traversal";
import { parsePath } from "@/lib/domain/filter/parse-path";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { formatFigure } from "@/lib/domain/text/format-figure";
import { analyzeJob, storeAnalysisJob, type StoredAnalysis } from "@/lib/server/analysis/analyze";
import { runInWorker } from "@/lib/server/worker/run-in-worker";
import { listFlag, wholeNumberFlag } from "../support/flags";
import { reportFindings } from "../support/outcome";
import { ProgressLine } from "../support/progress-line";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

type Flags = ServerFlags & Partial<AnalysisRequest> & { write?: string; json?: boolean };

function printRanking({ measure, graph }: AnalysisRequest, analysis: Analysis): void {
  const { measured, caveats } = describeAnalysis(analysis);
  const groups = describeGroups(measure, analysis);
  console.log(
    [
      `${WHOLE_MEASURES[measure].label} of ${graph}, on ${measured}${groups ? `: ${groups}` : ""}.`,
      ...caveats,
    ].join("\n"),
  );
  const rows =
    analysis.groups?.map(({ group, size, members: [first] }) => [
      `group ${group}`,
      countOf(size, "vertex", "vertices"),
      first ? `around ${first.id}  ${first.caption}` : "",
    ]) ?? analysis.top.map(({ value, id, caption }) => [formatFigure(value), id, caption]);
  const [first = 0, second = 0] = [0, 1].map((at) =>
    rows.reduce((most, row) => Math.max(most, row[at]!.length), 0),
  );
  for (const [a, b, c] of rows) console.log(`${a!.padStart(first)}  ${b!.padEnd(second)}  ${c}`.trimEnd());
}

function printWritten(attribute: string, { counts, skipped, entry }: StoredAnalysis): void {
  const revert = entry ? "Activity can revert it." : "With team features off, no history was kept.";
  console.error(
    `Changed ${attribute} in ${countOf(counts.edited, "vertex", "vertices")}. ${counts.edited > 0 ? revert : ""}`,
  );
  if (skipped === 0) return;
  console.error(`${countOf(skipped, "vertex", "vertices")} left alone, as someone changed them meanwhile.`);
  reportFindings();
}

export const analyzeCommand = serverCommand("analyze")
  .description("rank or group the vertices of a whole graph")
  .requiredOption("--graph <name>", "the named graph")
  .addOption(
    new Option("--measure <name>", "what to compute").choices(WHOLE_MEASURE_NAMES).makeOptionMandatory(),
  )
  .addOption(wholeNumberFlag("--top <count>", "how many to list", 1).default(10))
  .option("--write <attribute>", "store each vertex's value in this attribute, or outer.inner")
  .option("--like <id>", "for similarity: the vertex to compare with")
  .addOption(new Option("--direction <direction>", "for degree and similarity").choices(DIRECTIONS))
  .addOption(listFlag("--along <name>", "count only this edge collection"))
  .option("--collection <name>", "rank and write only this collection's vertices")
  .option("--json", "print the result as JSON")
  .action(async (flags: Flags) => {
    const request = analysisSchema.parse(flags);
    const path = flags.write === undefined ? undefined : parsePath(flags.write);
    const db = await connectToServer(flags);
    const progress = new ProgressLine();
    const task = {
      signal: stopSignal(),
      report: ({ text, done, total }: AnalysisProgress) =>
        progress.show(`${text} ${Math.floor((100 * done) / total)}%`),
    };
    try {
      const stored = path && (await runInWorker(storeAnalysisJob, db, { ...request, path }, task));
      const analysis = stored?.analysis ?? (await runInWorker(analyzeJob, db, request, task));
      progress.clear();
      const written = stored && {
        changed: stored.counts.edited,
        skipped: stored.skipped,
        entry: stored.entry,
      };
      if (flags.json) console.log(stringifyJson({ ...analysis, written }, 2));
      else printRanking(request, analysis);
      if (stored) printWritten(flags.write!, stored);
    } finally {
      progress.clear();
    }
  });
