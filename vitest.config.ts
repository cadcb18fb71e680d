import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{app,aql-language,cli,components,engine,lib,scripts,testing}/**/*.test.ts"],
    maxWorkers: availableParallelism(),
    // Loading the engine anew for each file would take a quarter of the run.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
