import { cp, rename, rm } from "node:fs/promises";
import path from "node:path";
import { fail, inProject, runTool } from "./project.js";
import { stampedStep } from "./stamp.js";

const SETTINGS = ["next.config.js", "postcss.config.js", "tsconfig.json", "package-lock.json"];

export const buildDashboard = stampedStep({
  stamp: "dist/dashboard/.built",
  inputs: ["app", "components", "lib", "aql-language", "proxy.ts", "instrumentation.ts", ...SETTINGS],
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
    await rename(inProject(".next/static"), path.join(target, ".next/static"));
  },
});
