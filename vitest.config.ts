import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: availableParallelism(),
    // Loading the engine anew for each file would take a quarter of the run.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Files of one project share their globals, so the DOM is kept away from the server's tests.
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["{app,aql-language,cli,components,engine,lib,scripts,testing}/**/*.test.ts"],
        },
      },
      {
        extends: true,
        test: {
          name: "dom",
          include: ["{app,components}/**/*.test.tsx"],
          environment: "happy-dom",
          // These stub globals and keep state in modules, which must not reach the next file.
          isolate: true,
          setupFiles: ["testing/dom-setup.ts"],
        },
      },
    ],
  },
});
