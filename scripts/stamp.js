import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { inProject } from "./project.js";

/**
 * @param {string} name a file or folder of the project
 * @returns {string[]}
 */
function sourceFiles(name) {
  const stats = statSync(inProject(name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats && !/\.test\.tsx?$/.test(name) ? [name] : [];
  return readdirSync(inProject(name))
    .sort()
    .flatMap((entry) => sourceFiles(`${name}/${entry}`));
}

/**
 * A step that leaves a digest of its inputs when it succeeds, so that it is repeated only when they change.
 * @param {object} step
 * @param {string} step.stamp the file for the digest
 * @param {string[]} step.inputs files and folders
 * @param {string} [step.variant] whatever else the outcome depends on
 * @param {() => void | Promise<void>} step.work
 */
export function stampedStep({ stamp, inputs, variant = "", work }) {
  const file = inProject(stamp);
  const digest = () => {
    const hash = createHash("sha256").update(variant);
    for (const name of inputs.flatMap(sourceFiles)) hash.update(name).update(readFileSync(inProject(name)));
    return hash.digest("hex");
  };
  return async function runIfStale() {
    const wanted = digest();
    if (existsSync(file) && readFileSync(file, "utf8") === wanted) return;
    rmSync(file, { force: true });
    await work();
    writeFileSync(file, wanted);
  };
}
