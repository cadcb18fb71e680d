import { endsOf, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { escapeXml, hexOf, NOT_IN_XML, XML_DECLARATION } from "@/lib/domain/text/escape-xml";
import type { Part } from "./export-parts";
import { JSON_KEY_MARK, widenKeyType, type KeyType } from "./graphml-keys";
import { spoolToDisk } from "./spool-to-disk";

type Keys = Record<"node" | "edge", Map<string, { id: string; type: KeyType }>>;

const kindOf = (document: JsonObject): keyof Keys => (endsOf(document).length === 2 ? "edge" : "node");
const dataOf = (document: JsonObject): [string, JsonObject[string]][] =>
  Object.entries(document).filter(([name]) => !SYSTEM_ATTRIBUTES.includes(name));

function learnKeys(keys: Keys, document: JsonObject): void {
  if (typeof document._id !== "string") {
    refuse("invalid", "GraphML holds vertices and edges, but a row of this result is no whole document.", {
      advice: "Return documents, or choose another format.",
    });
  }
  const known = keys[kindOf(document)];
  for (const [name, value] of dataOf(document)) {
    if (!known.has(name) && name.search(NOT_IN_XML) >= 0) {
      refuse("invalid", `An attribute of ${document._id} has a name that XML cannot hold.`, {
        advice: "Choose another format.",
      });
    }
    const { id = `d${keys.node.size + keys.edge.size}`, type } = known.get(name) ?? {};
    known.set(name, { id, type: widenKeyType(type, value) });
  }
}

function keysXml(keys: Keys): string {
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

function elementXml(keys: Keys, document: JsonObject): string {
  const kind = kindOf(document);
  const [id, source, target] = [String(document._id), ...endsOf(document)].map(escapeXml);
  const data = dataOf(document).map(([name, value]) => {
    const key = keys[kind].get(name)!;
    const json = (): string =>
      stringifyJson(value).replace(NOT_IN_XML, (character) => `\\u${hexOf(character)}`);
    return `<data key="${key.id}">${escapeXml(key.type === "json" ? json() : String(value))}</data>`;
  });
  const ends = kind === "edge" ? ` source="${source}" target="${target}"` : "";
  return `    <${kind} id="${id}"${ends}>${data.join("")}</${kind}>\n`;
}

/** Documents' ids serve as GraphML's. `mayRepeat` is for a query, which can return a document twice. */
export async function* writeGraphml(
  parts: Part[],
  folder: string,
  mayRepeat: boolean,
): AsyncGenerator<string> {
  const keys: Keys = { node: new Map(), edge: new Map() };
  const batches = await spoolToDisk(parts, folder, (document) => learnKeys(keys, document));
  const seen = new Set<unknown>();
  const isNew = ({ _id }: JsonObject): boolean => !mayRepeat || (!seen.has(_id) && Boolean(seen.add(_id)));
  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n${keysXml(keys)}  <graph edgedefault="directed">\n`;
  for await (const documents of batches) {
    yield documents
      .filter(isNew)
      .map((document) => elementXml(keys, document))
      .join("");
  }
  yield "  </graph>\n</graphml>\n";
}
