import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { buildDashboard } from "./build-dashboard.js";
import { runBrowserTests, runUnitTests } from "./checks.js";
import { installChromium } from "./install-chromium.js";
import { prepareCheckout } from "./prepare-checkout.js";
import { fail, inProject } from "./project.js";

/**
 * @param {string} folder empty, or ending in a slash
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(inProject(folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|(node_modules|dist|test-results)$)/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}${entry.name}/`) : folder + entry.name));
}

/**
 * The files whose path holds `word`, and the others that may have it in a title. Loading every file to learn
 * its titles would take far longer than the tests that match.
 * @param {RegExp} kind
 * @param {string} word in lower case
 */
function candidates(kind, word) {
  const files = filesIn("").filter((file) => kind.test(file));
  const byPath = files.filter((file) => file.toLowerCase().includes(word));
  const byText = files.filter((file) => {
    const text = readFileSync(inProject(file), "utf8").toLowerCase();
    return !byPath.includes(file) && word.split(" ").every((part) => text.includes(part));
  });
  return { byPath, byText };
}

/**
 * A pattern for just this text, in either case, as Vitest takes no flags for its patterns.
 * @param {string} word in lower case
 */
function patternOf(word) {
  return word
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replace(/\p{Ll}/gu, (letter) => `(?:${letter}|${letter.toUpperCase()})`);
}

/** @param {string[]} args for Playwright */
function hasBrowserTests(...args) {
  const list = [
    inProject("node_modules/@playwright/test/cli.js"),
    "test",
    "--list",
    "--reporter=json",
    ...args,
  ];
  const { suites, errors } = JSON.parse(
    spawnSync(process.execPath, list, { cwd: inProject() }).stdout.toString(),
  );
  // A file that does not load is run, to show why.
  return suites.length > 0 || errors.length > 0;
}

/**
 * Runs the unit and browser tests that have `text` in their file's path or in their title.
 * @param {string} text
 */
export async function runMatchingTests(text) {
  const word = text.toLowerCase();
  const unit = candidates(/\.test\.tsx?$/, word);
  const browser = candidates(/^e2e\/.*\.spec\.ts$/, word);
  await prepareCheckout({ dashboard: false });

  const outcomes = [];
  if (unit.byPath.length > 0) outcomes.push(await runUnitTests(...unit.byPath));
  if (unit.byText.length > 0) {
    const outcome = await runUnitTests(
      ...unit.byText,
      `--testNamePattern=${patternOf(word)}`,
      "--hideSkippedTests",
    );
    // Vitest counts the tests that do not match as skipped.
    outcomes.push({ ...outcome, skipped: 0 });
  }

  const byTitle = [...browser.byText, `--grep=${patternOf(word)}`, "--pass-with-no-tests"];
  const browserRuns = [];
  if (browser.byPath.length > 0) browserRuns.push(browser.byPath);
  if (browser.byText.length > 0 && hasBrowserTests(...byTitle, "--no-deps")) browserRuns.push(byTitle);
  for (const args of browserRuns) {
    await installChromium();
    await buildDashboard();
    // --no-deps leaves out the conformance tests. An output folder each keeps both runs' screenshots.
    outcomes.push(await runBrowserTests(...args, "--no-deps", `--output=test-results/${outcomes.length}`));
  }

  if (outcomes.every(({ passed, failed, skipped }) => passed + failed + skipped === 0))
    fail(`No test has "${text}" in its path or title.`);
  return outcomes;
}
