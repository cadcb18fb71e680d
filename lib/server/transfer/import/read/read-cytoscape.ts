import { isJsonObject, setAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import { GENERATOR, RESERVED_NAME } from "@/lib/server/transfer/export/write-cytoscape";
import { addValue, type GraphElement } from "./graph-element";
import { graphItems, type GraphItem } from "./json-graph-items";
import { idText } from "./read-node-link";
import type { Note } from "./row";

const ON_SCREEN = /^(selected|selectable|locked|grabbed|grabbable|pannable|removed)$/;

function elementOf(
  { type: listed, line, text, fault, document = {} }: GraphItem,
  isOwn: boolean,
  note: Note,
): GraphElement {
  const { data, group, ...rest } = document;
  const { id, parent, ...own } = isJsonObject(data) ? data : ({} as JsonObject);
  const hasEnds = own.source !== undefined && own.target !== undefined;
  const type = listed ?? ((group ? group === "edges" : hasEnds) ? "edge" : "document");
  const element: GraphElement = {
    type,
    line,
    text,
    fault,
    id: idText(id),
    parent: idText(parent),
    values: {},
  };
  if (!isJsonObject(data)) element.fault ??= "An element of Cytoscape's needs an object “data”.";
  for (const [name, value] of Object.entries(own)) {
    if (type === "edge" && (name === "source" || name === "target")) element[name] = idText(value);
    else setAttribute(element.values, isOwn && RESERVED_NAME.test(name) ? name.slice(0, -1) : name, value);
  }
  for (const [name, value] of Object.entries(rest)) {
    if (ON_SCREEN.test(name)) note("Whether an element is selected, locked or the like was left out.");
    else if (name === "classes" && typeof value === "string") {
      if (value.trim()) addValue(element.values, name, value.trim().split(/\s+/));
    } else addValue(element.values, name, value);
  }
  return element;
}

/** The JSON of Cytoscape, both the desktop's and Cytoscape.js's. */
export async function* readCytoscape(
  text: AsyncIterable<string>,
  note: Note,
): AsyncGenerator<GraphElement[]> {
  let isOwn = false;
  const onMember = (name: string, value: string): void => {
    isOwn ||= name === "generated_by" && value === `"${GENERATOR}"`;
  };
  for await (const items of graphItems(text, note, onMember))
    yield items.map((item) => elementOf(item, isOwn, note));
}
