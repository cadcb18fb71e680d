import { spawnSync } from "node:child_process";
import { fail, inProject, run } from "./project.js";
import { stampedStep } from "./stamp.js";

/** @param {string[]} args */
function npm(...args) {
  // On Windows `npm` is a batch file, which only a shell can start; the script behind it runs anywhere.
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js") ? run(process.execPath, [script, ...args]) : run("npm", args);
}

/** @param {string} code */
function works(code) {
  return (
    spawnSync(process.execPath, ["--input-type=commonjs", "-e", code], { cwd: inProject() }).status === 0
  );
}

const hasSqlite = () => works('new (require("better-sqlite3"))(":memory:")');

/** Whether someone has installed, by hand, just what the lock file lists. */
const hasPackages = () =>
  works(`
    const installed = require("./node_modules/.package-lock.json").packages;
    for (const [name, wanted] of Object.entries(require("./package-lock.json").packages))
      if (name && !wanted.optional && installed[name]?.version !== wanted.version) process.exit(1);
  `);

export const installPackages = stampedStep({
  stamp: "node_modules/.edgewise-installed",
  inputs: ["package-lock.json"],
  // SQLite's binding is compiled for one version of Node on one kind of machine.
  variant: [process.versions.modules, process.platform, process.arch].join(),
  work() {
    if (!hasPackages()) {
      console.log("Installing packages…");
      // Everything that the build needs is a devDependency, so NODE_ENV=production must not leave those out.
      const installed = npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
      if (!installed) fail("The packages could not be installed.");
    }
    if (hasSqlite()) return;
    console.log("Setting up SQLite. Where it has to be compiled, this takes a few minutes, once…");
    npm("rebuild", "better-sqlite3", "esbuild", "--ignore-scripts=false", "--foreground-scripts");
    if (!hasSqlite()) fail("SQLite could not be set up. Compiling it needs Python, make and a C++ compiler.");
  },
});
