import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string[]} parts */
export function inProject(...parts) {
  return path.join(root, ...parts);
}

/**
 * Runs a program in the project's folder, on this terminal, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 */
export function run(program, args, variables = {}) {
  const env = { ...process.env, ...variables };
  const { status, signal } = spawnSync(program, args, { cwd: root, env, stdio: "inherit" });
  if (signal === "SIGINT") process.exit(130);
  return status === 0;
}

/**
 * Runs an installed package's script with this Node.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 */
export function runTool(script, args, variables) {
  return run(process.execPath, [inProject("node_modules", script), ...args], variables);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}
