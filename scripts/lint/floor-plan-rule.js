import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { inProject } from "../project.js";
import { ACYCLIC } from "./floor-plan.js";
import { importProblem, partingFolders, resolveImport } from "./import-problem.js";

function readFolderGraph() {
  /** @type {import("./import-problem.js").FolderGraph} */
  const graph = new Map();
  const files = ACYCLIC.flatMap((folder) =>
    readdirSync(inProject(folder), { recursive: true }).map((file) =>
      `${folder}/${file}`.replaceAll("\\", "/"),
    ),
  );
  for (const file of files.filter((name) => /(?<!\.test)\.tsx?$/.test(name))) {
    for (const { fileName } of ts.preProcessFile(readFileSync(inProject(file), "utf8")).importedFiles) {
      const [from, to] = partingFolders(file, resolveImport(file, fileName) ?? file);
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

/** @type {import("./import-problem.js").FolderGraph | undefined} */
let graph;

/**
 * Holds imports to floor-plan.js. The usual plugins find circles of files, but not of a folder and its parent.
 * @type {import("eslint").Rule.RuleModule}
 */
export const floorPlanRule = {
  create(context) {
    const from = path.relative(inProject(), context.filename).replaceAll("\\", "/");
    /** @param {any} node an import or an export */
    function check(node) {
      const to = typeof node.source?.value === "string" && resolveImport(from, node.source.value);
      if (!to) return;
      const typesOnly = (node.importKind ?? node.exportKind) === "type";
      const message = importProblem({ from, to, typesOnly }, (graph ??= readFolderGraph()));
      if (message) context.report({ node, message });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
