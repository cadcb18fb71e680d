import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { installChromium } from "./install-chromium.js";
import { prepareCheckout } from "./prepare-checkout.js";
import { runTool } from "./project.js";

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

const reports = mkdtempSync(path.join(tmpdir(), "edgewise-reports-"));
const total = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedChecks = [];

/**
 * @param {string} name
 * @param {(report: string) => boolean} work
 * @param {(report: any) => Counts} [readCounts] for a check that leaves a JSON report
 */
function check(name, work, readCounts) {
  console.log(`\n── ${name}`);
  const report = path.join(reports, `${name}.json`);
  const succeeded = work(report);
  const counts =
    readCounts && existsSync(report) ? readCounts(JSON.parse(readFileSync(report, "utf8"))) : null;
  total.passed += counts?.passed ?? 0;
  total.skipped += counts?.skipped ?? 0;
  // A check can fail with no failed test to its name, as when a file does not load.
  total.failed += Math.max(counts?.failed ?? 0, succeeded ? 0 : 1);
  if (!succeeded) failedChecks.push(name);
}

await prepareCheckout({
  async meanwhile() {
    await installChromium();
    check("Formatting", () => runTool("prettier/bin/prettier.cjs", ["--check", "."]));
    check("Lint", () => runTool("eslint/bin/eslint.js", ["--max-warnings", "0"]));
    check("Types", () => runTool("typescript/bin/tsc", []));
    check("Unused code", () => runTool("knip/bin/knip.js", []));
  },
});
check(
  "Unit tests",
  (report) =>
    runTool("vitest/vitest.mjs", ["run", "--reporter=default", "--reporter=json", `--outputFile=${report}`], {
      NODE_ENV: "test",
    }),
  (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests,
  }),
);
check(
  "Browser tests",
  (report) =>
    runTool("@playwright/test/cli.js", ["test", "--reporter=list,json"], {
      PLAYWRIGHT_JSON_OUTPUT_FILE: report,
    }),
  ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }),
);
rmSync(reports, { recursive: true });

if (failedChecks.length > 0) console.log(`\nFailed: ${failedChecks.join(", ")}`);
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ""}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
