import { cp, rm } from "node:fs/promises";
import { fail, inProject } from "./project.js";
import { stampedStep } from "./stamp.js";

const SETTINGS = ["scripts/build-commands.js", "tsconfig.json", "package.json", "package-lock.json"];

/** Each becomes dist/cli/<name>.js. */
const ENTRY_POINTS = {
  main: "cli/main.ts",
  "engine-process": "cli/serve/engine-process.ts",
  "dashboard-process": "cli/serve/dashboard-process.ts",
  "worker-thread": "cli/worker/worker-thread.ts",
};

// The CommonJS libraries in the bundle still call `require` for Node's own modules.
const REQUIRE = `import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);`;

export const buildCommands = stampedStep({
  stamp: "dist/cli/.built",
  inputs: ["cli", "engine", "lib", "aql-language", ...SETTINGS],
  async work() {
    console.log("Building the commands and the engine…");
    const { build } = await import("esbuild");
    await rm(inProject("dist/cli"), { recursive: true, force: true });
    await build({
      absWorkingDir: inProject(),
      entryPoints: ENTRY_POINTS,
      outdir: "dist/cli",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      external: ["better-sqlite3"],
      banner: { js: REQUIRE },
    }).catch(() => fail("The commands could not be built."));
    // arangojs imports undici by a computed name, which esbuild does not follow.
    await cp(inProject("node_modules/undici"), inProject("dist/cli/node_modules/undici"), {
      recursive: true,
      dereference: true,
      filter: (source) => !/undici[\\/](docs|types)$/.test(source),
    });
  },
});
