import { endsOf } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { escapeXml, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import { dataOf, spoolElements, type ElementKind, type GraphExport } from "./graph-elements";
import { JSON_KEY_MARK, learnKeys, valueXml, type XmlKeys } from "./xml-keys";

function keysXml(keys: XmlKeys): string {
  const lines = Object.entries(keys).flatMap(([kind, known]) =>
    [...known].map(([name, { id, type }]) => {
      const start = `  <key id="${id}" for="${kind}" attr.name="${escapeXml(name)}" attr.type=`;
      return type === "json"
        ? `${start}"string"><desc>${JSON_KEY_MARK}</desc></key>\n`
        : `${start}"${type}"/>\n`;
    }),
  );
  return lines.join("");
}

function elementXml(keys: XmlKeys, kind: ElementKind, document: JsonObject): string {
  const [id, source, target] = [String(document._id), ...endsOf(document)].map(escapeXml);
  const data = dataOf(document).map(([name, value]) => {
    const key = keys[kind].get(name)!;
    const { text, mark } = valueXml(key, value);
    return `${key.type === "json" ? "" : mark}<data key="${key.id}">${text}</data>`;
  });
  const ends = kind === "edge" ? ` source="${source}" target="${target}"` : "";
  return `    <${kind} id="${id}"${ends}>${data.join("")}</${kind}>\n`;
}

/** Documents' ids serve as GraphML's. */
export async function* writeGraphml(graph: GraphExport): AsyncGenerator<string> {
  const keys: XmlKeys = { node: new Map(), edge: new Map() };
  const elements = await spoolElements(graph, (document) => learnKeys(keys, document));
  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n${keysXml(keys)}  <graph edgedefault="directed">\n`;
  for (const kind of ["node", "edge"] as const) {
    for await (const documents of elements(kind))
      yield documents.map((each) => elementXml(keys, kind, each)).join("");
  }
  yield "  </graph>\n</graphml>\n";
}
