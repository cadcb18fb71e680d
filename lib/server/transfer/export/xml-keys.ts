import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { escapeXml, hexOf, NOT_IN_XML } from "@/lib/domain/text/escape-xml";
import { dataOf, kindOf, type ElementKind } from "./graph-elements";

/** GraphML has no type for lists, objects or null. A key with this description holds JSON, and no plain text. */
export const JSON_KEY_MARK = "JSON";

/** Marks are processing instructions, `<?edgewise json?>`, which other readers pass over and schemas allow. */
export const MARK_TARGET = "edgewise";
/** Before a single value that its key's type cannot hold: JSON, or text with JSON's backslashes. */
export const VALUE_MARKS = { json: "json", escaped: "escaped" };
/** In GEXF: the labels and weights only repeat attributes, for Gephi's sake. */
export const COPIES_MARK = "copies";

export const markXml = (mark: string): string => `<?${MARK_TARGET} ${mark}?>`;

type KeyType = "string" | "boolean" | "long" | "double" | "json";

export interface XmlKey {
  id: string;
  type: KeyType;
}

/** The attributes that GraphML and GEXF declare before their first element. */
export type XmlKeys = Record<ElementKind, Map<string, XmlKey>>;

function typeOf(value: Json): KeyType {
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return value < 2n ** 63n ? "long" : "json";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  return "json";
}

/** The type of a key that must hold `value` as well as what it has held so far. */
function widenKeyType(known: KeyType | undefined, value: Json): KeyType {
  const type = typeOf(value);
  if (known === undefined || known === type) return type;
  if (known === "string" || type === "string") return "string";
  return [known, type].sort().join() === "double,long" ? "double" : "json";
}

export function learnKeys(keys: XmlKeys, document: JsonObject): void {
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

/** A value as XML text, and the mark that must stand before it unless its key is known to hold JSON. */
export function valueXml({ type }: XmlKey, value: Json): { text: string; mark: string } {
  const isText = typeof value === "string";
  const fits = isText ? value.search(NOT_IN_XML) < 0 : type !== "string" && type !== "json";
  if (fits) return { text: escapeXml(String(value)), mark: "" };
  const json = stringifyJson(value).replace(NOT_IN_XML, (character) => `\\u${hexOf(character)}`);
  return {
    text: escapeXml(isText ? json.slice(1, -1) : json),
    mark: markXml(isText ? VALUE_MARKS.escaped : VALUE_MARKS.json),
  };
}
