import { endsOf } from "@/lib/domain/changes/document";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { dataOf, spoolElements, type ElementKind, type GraphExport } from "./graph-elements";

export const GENERATOR = "edgewise";
/** Cytoscape gives these names a meaning. An attribute that has one gains a `_`, which an import takes off again. */
export const RESERVED_NAME = /^(id|source|target|parent)_*$/;

function elementJson(kind: ElementKind, document: JsonObject): string {
  const [source, target] = endsOf(document);
  const values = dataOf(document).map(([name, value]) => [
    RESERVED_NAME.test(name) ? `${name}_` : name,
    value,
  ]);
  return stringifyJson({
    data: { id: document._id, ...(kind === "edge" && { source, target }), ...Object.fromEntries(values) },
  });
}

/** For both Cytoscape's desktop and Cytoscape.js, with an element on each line. */
export async function* writeCytoscape(graph: GraphExport): AsyncGenerator<string> {
  const elements = await spoolElements(graph);
  yield `{"format_version":"1.0","generated_by":"${GENERATOR}","target_cytoscapejs_version":"~2.1","data":{},"elements":{`;
  for (const kind of ["node", "edge"] as const) {
    yield `\n"${kind}s":[`;
    let count = 0;
    for await (const documents of elements(kind)) {
      yield documents.map((each) => `${count++ > 0 ? "," : ""}\n${elementJson(kind, each)}`).join("");
    }
    yield kind === "node" ? "\n]," : "\n]}}\n";
  }
}
