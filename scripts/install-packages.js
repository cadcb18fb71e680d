import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fail, inProject, run } from "./project.js";
import { stampedStep } from "./stamp.js";

/**
 * @param {string[]} args
 * @returns {[program: string, args: string[]]}
 */
function npm(...args) {
  // On Windows `npm` is a batch file, which only a shell can start; the script behind it runs anywhere.
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js") ? [process.execPath, [script, ...args]] : ["npm", args];
}

/** @param {string} code */
function works(code) {
  return (
    spawnSync(process.execPath, ["--input-type=commonjs", "-e", code], { cwd: inProject() }).status === 0
  );
}

const hasSqlite = () => works('new (require("better-sqlite3"))(":memory:")');

/** Whether just what the lock file lists is installed. */
const hasPackages = () =>
  works(`
    const installed = require("./node_modules/.package-lock.json").packages;
    for (const [name, wanted] of Object.entries(require("./package-lock.json").packages))
      if (name && !wanted.optional && installed[name]?.version !== wanted.version) process.exit(1);
  `);

export function installPackages() {
  if (hasPackages()) return;
  console.log("Installing packages…");
  // Everything that the build needs is a devDependency, so NODE_ENV=production must not leave those out.
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  // Nor may the flags of an `npm pack --dry-run` or `npm install --global` that this runs within.
  if (!run(...npm("ci", ...flags, "--dry-run=false", "--global=false")))
    fail("The packages could not be installed.");
}

export const installSqlite = stampedStep({
  stamp: "node_modules/.edgewise-installed",
  inputs: ["package-lock.json"],
  // SQLite's binding is compiled for one version of Node on one kind of machine.
  variant: [process.versions.modules, process.platform, process.arch].join(),
  async work() {
    if (hasSqlite()) return;
    console.log("Setting up SQLite. Where it has to be compiled, this takes a few minutes, once…");
    const rebuild = npm("rebuild", "better-sqlite3", "--ignore-scripts=false");
    await once(spawn(...rebuild, { cwd: inProject(), stdio: ["ignore", "ignore", "inherit"] }), "exit");
    if (!hasSqlite()) fail("SQLite could not be set up. Compiling it needs Python, make and a C++ compiler.");
  },
});
