import path from "node:path/posix";
import { COMMON, FLOORS, OFFERS } from "./floor-plan.js";

/** @typedef {Map<string, Set<string>>} FolderGraph */

/**
 * The project's file that `from` means by `specifier`, without its extension; undefined for a package.
 * @param {string} from
 * @param {string} specifier
 */
export function resolveImport(from, specifier) {
  if (specifier.startsWith("@/")) return specifier.slice(2);
  return specifier.startsWith(".") ? path.join(path.dirname(from), specifier) : undefined;
}

/**
 * The two folders at which the files' paths part. One is the other's parent if its file lies right there.
 * @param {string} from
 * @param {string} to
 * @returns {[string, string]}
 */
export function partingFolders(from, to) {
  const [a, b] = [path.dirname(from).split("/"), path.dirname(to).split("/")];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return [a.slice(0, shared + 1).join("/"), b.slice(0, shared + 1).join("/")];
}

/**
 * @param {FolderGraph} graph
 * @param {string} start
 */
function reachableFrom(graph, start) {
  const reached = new Set([start]);
  for (const folder of reached) for (const next of graph.get(folder) ?? []) reached.add(next);
  return reached;
}

/** @param {string} file */
function placeOf(file) {
  const floor = Object.keys(FLOORS).find((name) => file.startsWith(`${name}/`)) ?? file;
  const [feature = "", ...rest] = file.slice(floor.length + 1).split("/");
  return { floor, feature, inside: rest.join("/") };
}

/**
 * Why `from` may not import `to`, if it may not.
 * @param {{ from: string, to: string, typesOnly: boolean }} link
 * @param {FolderGraph} graph which folders import which
 */
export function importProblem({ from, to, typesOnly }, graph) {
  const [source, target] = [placeOf(from), placeOf(to)];
  if (source.floor !== target.floor && !FLOORS[source.floor]?.includes(target.floor))
    return `${source.floor} may not import from ${target.floor}.`;
  if (source.floor === "components" && target.floor === "lib/api" && !typesOnly && !to.endsWith("-actions"))
    return "A component takes only types and actions from lib/api.";
  const common = source.floor === target.floor && source.feature !== target.feature && COMMON[source.floor];
  if (common && !common.includes(target.feature)) {
    if (common.includes(source.feature)) return `${source.floor}/${source.feature} may know no feature.`;
    if (!OFFERS[`${target.floor}/${target.feature}`]?.includes(target.inside))
      return `${target.feature} does not offer ${target.inside}. Its offers are in scripts/lint/floor-plan.js.`;
  }
  const [a, b] = partingFolders(from, to);
  return a !== b && reachableFrom(graph, b).has(a) ? `${a} and ${b} would import each other.` : undefined;
}
