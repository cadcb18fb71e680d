import {
  countsIn,
  faultsIn,
  KINDS,
  subjectOf,
  TEAM_RULES_CLOSED,
  verdictOf,
  type HealthReport,
} from "@/lib/domain/curation/health-report";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { checkGraph } from "@/lib/server/curation/health/check-graph";
import { reportFindings } from "../support/outcome";
import { ProgressLine } from "../support/progress-line";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

const EXAMPLES_PRINTED = 3;

/** Captions and ends are other people's text, which must not steer the terminal. */
function print(line: string): void {
  console.log(line.replace(/\p{Cc}/gu, "\uFFFD"));
}

function printReport(report: HealthReport): void {
  print(`${report.graph}: ${verdictOf(report)}.`);
  for (const [kind, total] of countsIn(report)) {
    const { title, fault } = KINDS[kind];
    print(`${fault ? "Fault " : "Notice"}  ${title}: ${formatNumber(total)}`);
    for (const finding of report.findings.filter((one) => one.kind === kind)) {
      const { cause = "", examples } = finding;
      print(`          ${subjectOf(finding)}. ${cause}`.trimEnd());
      for (const { id, caption } of examples.slice(0, EXAMPLES_PRINTED))
        print(`            ${id}: ${caption}`);
    }
  }
  for (const note of report.unchecked ?? []) print(`Not checked in full: ${note}`);
  if (report.teamRulesClosed) print(TEAM_RULES_CLOSED);
}

export const checkCommand = serverCommand("check")
  .description("report dangling and misplaced edges, invalid documents, broken rules and more")
  .requiredOption("--graph <name>", "the graph")
  .option("--json", "print the report as JSON")
  .action(async (flags: ServerFlags & { graph: string; json?: boolean }) => {
    const db = await connectToServer(flags);
    const progress = new ProgressLine();
    const report = await checkGraph(db, flags.graph, {
      signal: stopSignal(),
      report: ({ collection, done, total }) =>
        progress.show(`Checking ${collection}: ${Math.floor((100 * done) / total)}%`),
    }).finally(() => progress.clear());
    // How the page offers a repair is no part of the command's output, which scripts rely on.
    const findings = report.findings.map(({ repairs, ...finding }) => ({
      ...finding,
      suggestedPrefixes: repairs[0]?.kind === "replace-prefix" ? repairs[0].prefixes : undefined,
    }));
    if (flags.json) console.log(stringifyJson({ ...report, findings }, 2));
    else printReport(report);
    if (faultsIn(report) > 0 || report.unchecked) reportFindings();
  });
