import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";

/** Where Neo4j, TinkerPop, Gephi and Cytoscape keep a label or type. A vertex's `label` is mostly its caption. */
export const LABEL_ATTRIBUTES = {
  document: ["labels", "labelV", "type", "Type", "kind", "class", "classes", "category", "group"],
  edge: [
    "labelE",
    "label",
    "Edge Label",
    "type",
    "kind",
    "interaction",
    "relation",
    "relationship",
    "classes",
  ],
};

/** The first label under the first of these attributes that has one. Neo4j writes several as `:Person:Actor`. */
export function labelOf(document: JsonObject, attributes: string[]): string | undefined {
  for (const name of attributes) {
    const [value] = [getAttribute(document, name)].flat();
    if (value === undefined || typeof value === "object" || value === "") continue;
    const text = String(value);
    return text.startsWith(":") ? text.split(":")[1] : text;
  }
  return undefined;
}

/** A legal collection name from any text. Empty if the text has no Latin letter or digit. */
export function legalCollectionName(text: string): string {
  const name = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w-]+/g, "_")
    .replace(/^[_-]+|_+$/g, "");
  return name.slice(0, 64);
}
