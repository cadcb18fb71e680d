import { CAPTION_ATTRIBUTES, endsOf } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { escapeXml, NOT_IN_XML, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import { dataOf, spoolElements, type ElementKind, type GraphExport } from "./graph-elements";
import { COPIES_MARK, learnKeys, markXml, valueXml, type XmlKeys } from "./xml-keys";

/** Version 1.2, as NetworkX long read no other, and Gephi reads all. */
const ROOT = '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">';

function attributesXml(keys: XmlKeys, kind: ElementKind): string {
  const lines = [...keys[kind]].map(
    ([name, { id, type }]) =>
      `      <attribute id="${id}" title="${escapeXml(name)}" type="${type === "json" ? "string" : type}"/>\n`,
  );
  return lines.length > 0 ? `    <attributes class="${kind}">\n${lines.join("")}    </attributes>\n` : "";
}

function elementXml(keys: XmlKeys, kind: ElementKind, document: JsonObject): string {
  const [source, target] = endsOf(document);
  const isEdge = kind === "edge";
  const caption = CAPTION_ATTRIBUTES.map((name) => document[name]).find((value) => typeof value === "string");
  const own = {
    id: document._id,
    ...(isEdge && {
      source,
      target,
      weight: typeof document.weight === "number" ? document.weight : undefined,
    }),
    label: caption ?? (isEdge ? undefined : (document._key ?? document._id)),
  };
  const attributes = Object.entries(own).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escapeXml(String(value).replace(NOT_IN_XML, " "))}"`,
  );
  const values = dataOf(document).map(([name, value]) => {
    const key = keys[kind].get(name)!;
    const { text, mark } = valueXml(key, value);
    return `${mark}<attvalue for="${key.id}" value="${text}"/>`;
  });
  const content = values.length > 0 ? `<attvalues>${values.join("")}</attvalues>` : "";
  return `      <${kind}${attributes.join("")}>${content}</${kind}>\n`;
}

/** Documents' ids serve as GEXF's, and their captions as its labels. */
export async function* writeGexf(graph: GraphExport): AsyncGenerator<string> {
  const keys: XmlKeys = { node: new Map(), edge: new Map() };
  const elements = await spoolElements(graph, (document) => learnKeys(keys, document));
  yield `${XML_DECLARATION}${ROOT}\n  ${markXml(COPIES_MARK)}\n  <graph mode="static" defaultedgetype="directed">\n`;
  yield attributesXml(keys, "node") + attributesXml(keys, "edge");
  for (const kind of ["node", "edge"] as const) {
    yield `    <${kind}s>\n`;
    for await (const documents of elements(kind))
      yield documents.map((each) => elementXml(keys, kind, each)).join("");
    yield `    </${kind}s>\n`;
  }
  yield "  </graph>\n</gexf>\n";
}
