import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { inProject } from "./project.js";

/**
 * @typedef {{ passed: number, failed: number, skipped: number }} Counts
 * @typedef {Counts & { name: string, output?: string }} Outcome
 */

const CACHE = "node_modules/.cache";

/**
 * @param {string} name
 * @param {string[]} command a script under node_modules, and its arguments
 * @param {{ variables?: Record<string, string>, held?: boolean }} [options] `held` prints only when it ends
 * @returns {Promise<Outcome>}
 */
async function check(name, [script = "", ...args], { variables, held } = {}) {
  const started = Date.now();
  if (!held) console.log(`\n── ${name}`);
  const child = spawn(process.execPath, [inProject("node_modules", script), ...args], {
    cwd: inProject(),
    env: { ...process.env, ...variables },
    stdio: held ? ["ignore", "pipe", "pipe"] : "inherit",
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding("utf8").on("data", (text) => (output += text));
  const [status, signal] = await once(child, "close");
  if (signal === "SIGINT") process.exit(130);
  if (held) process.stdout.write(`\n── ${name} (${Math.round((Date.now() - started) / 1000)} s)\n${output}`);
  return { name, output, passed: 0, failed: status === 0 ? 0 : 1, skipped: 0 };
}

/**
 * @param {(report: string) => Promise<Outcome>} run leaves a JSON report in that file
 * @param {(report: any) => Counts} readCounts
 */
async function counted(run, readCounts) {
  const folder = mkdtempSync(path.join(tmpdir(), "edgewise-report-"));
  const report = path.join(folder, "report.json");
  const outcome = await run(report);
  const counts = existsSync(report) ? readCounts(JSON.parse(readFileSync(report, "utf8"))) : outcome;
  rmSync(folder, { recursive: true });
  // A check can fail with no failed test to its name, as when a file does not load.
  return { ...outcome, ...counts, failed: Math.max(counts.failed, outcome.failed) };
}

/**
 * Formatting, lint, types and unused code, side by side.
 * @param {{ quick?: boolean }} [options] `quick` trusts the tools' caches
 */
export async function checkSource({ quick = false } = {}) {
  /** @param {string} tool */
  const cache = (tool) => (quick ? ["--cache", "--cache-location", `${CACHE}/${tool}`] : []);
  const commands = {
    Formatting: ["prettier/bin/prettier.cjs", "--check", ".", ...cache("prettier/results")],
    Lint: ["eslint/bin/eslint.js", "--max-warnings", "0", ...cache("eslint/")],
    Types: ["typescript/bin/tsc"],
    "Unused code": ["knip/bin/knip.js", ...cache("knip")],
  };
  const outcomes = await Promise.all(
    Object.entries(commands).map(([name, command]) => check(name, command, { held: true })),
  );
  // An edit to another file can break an import cycle, and ESLint's cache would still report it.
  if (outcomes.some(({ output }) => output?.includes("edgewise/floor-plan")))
    rmSync(inProject(CACHE, "eslint"), { recursive: true, force: true });
  return outcomes;
}

/** @param {string[]} args for Vitest */
export function runUnitTests(...args) {
  const command = ["vitest/vitest.mjs", "run", ...args, "--reporter=default", "--reporter=json"];
  return counted(
    (report) =>
      check("Unit tests", [...command, `--outputFile=${report}`], { variables: { NODE_ENV: "test" } }),
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests,
    }),
  );
}

/** @param {string[]} args for Playwright */
export function runBrowserTests(...args) {
  const command = ["@playwright/test/cli.js", "test", ...args, "--reporter=list,json"];
  return counted(
    (report) => check("Browser tests", command, { variables: { PLAYWRIGHT_JSON_OUTPUT_FILE: report } }),
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  );
}

/**
 * Prints the last line, "N passed, N failed", and sets the exit status.
 * @param {Outcome[]} outcomes
 */
export function summarise(outcomes) {
  /** @param {keyof Counts} count */
  const total = (count) => outcomes.reduce((sum, outcome) => sum + outcome[count], 0);
  const failures = new Set(outcomes.filter(({ failed }) => failed > 0).map(({ name }) => name));
  if (failures.size > 0) console.log(`\nFailed: ${[...failures].join(", ")}`);
  const skipped = total("skipped") ? `, ${total("skipped")} skipped` : "";
  console.log(`\n${total("passed")} passed, ${total("failed")} failed${skipped}`);
  process.exitCode = failures.size > 0 ? 1 : 0;
}
