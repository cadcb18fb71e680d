import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

// Noting each request for the conformance check would slow down what is measured.
process.env.RECORD_REQUESTS = "false";

export default defineConfig({
  ...tests,
  projects: undefined,
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../test-results/bench",
  // One at a time, so that no measurement shares the machine with another.
  workers: 1,
  timeout: 30 * 60_000,
  reporter: [["list"], ["./ratio-reporter.ts"]],
});
