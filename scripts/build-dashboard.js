import { cp, rename, rm } from "node:fs/promises";
import path from "node:path";
import { fail, inProject, runTool } from "./project.js";
import { stampedStep } from "./stamp.js";

const SETTINGS = [
  "scripts/build-dashboard.js",
  "next.config.js",
  "postcss.config.js",
  "tsconfig.json",
  "package-lock.json",
];
/** next.config.js, and what Next looks for as it loads one, which a standalone build leaves out. */
const CONFIG_FILES = [
  "next.config.js",
  "node_modules/next/constants.js",
  "node_modules/next/dist/compiled/webpack",
  "node_modules/next/dist/compiled/@babel/runtime/package.json",
];

export const buildDashboard = stampedStep({
  stamp: "dist/dashboard/.built",
  inputs: ["app", "components", "lib", "aql-language", "proxy.ts", ...SETTINGS],
  async work() {
    console.log("Building the dashboard…");
    const variables = {
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      // Next would bake a random key into the package. `serve` derives the real one from AUTH_SECRET.
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.alloc(32).toString("base64"),
    };
    if (!runTool("next/dist/bin/next", ["build"], variables)) fail("The dashboard could not be built.");
    const target = inProject("dist/dashboard");
    await rm(target, { recursive: true, force: true });
    // `npm pack` drops symbolic links, and must never pick up anyone's .env files.
    await cp(inProject(".next/standalone"), target, {
      recursive: true,
      dereference: true,
      filter: (source) => !path.basename(source).startsWith(".env"),
    });
    // Our own server takes the place of Next's, and so reads the settings from their file.
    await rm(path.join(target, "server.js"));
    for (const name of CONFIG_FILES) await cp(inProject(name), path.join(target, name), { recursive: true });
    await rename(inProject(".next/static"), path.join(target, ".next/static"));
  },
});
