import { refuse } from "@/lib/domain/failure/failure";
import { setAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { COPIES_MARK } from "@/lib/server/transfer/export/xml-keys";
import { declaredValue, listItems, valueTypeOf, type Declared } from "./declared-value";
import { addValue, readValue, UNDIRECTED_NOTE, xmlElement, type GraphElement } from "./graph-element";
import { parseNumber } from "@/lib/domain/transfer/parse-number";
import { refuseLongRow, refuseManyKeys, type Note } from "./row";
import { parseXml, type XmlAttributes, type XmlHandlers } from "./xml";
import { xmlValue } from "./xml-value";

interface Attribute extends Declared {
  fallback?: string;
}

/** A node or an edge whose closing tag is yet to come. */
interface OpenElement {
  tag: "node" | "edge";
  element: GraphElement;
  attributes: XmlAttributes;
  /** In a dynamic graph, an attribute has a value for each stretch of time. */
  values: Map<Attribute, { text: string; time: JsonObject; mark?: string }[]>;
  viz: JsonObject;
  spells: JsonObject[];
  parents: string[];
  length: number;
}

const VIZ = /^(color|position|size|shape|thickness)$/;
const WITHOUT_CONTENT = /^(gexf|graph|nodes|edges|attvalues|spells|slices|parents|default|options)$/;
const WEIGHT: Declared = { name: "weight", type: "number" };

/** Times, colours and positions have no declared type. */
function untyped(attributes: XmlAttributes): JsonObject {
  const object: JsonObject = {};
  for (const [name, text] of Object.entries(attributes)) {
    if (!name.startsWith("xmlns")) setAttribute(object, name, parseNumber(text, ".") ?? text);
  }
  return object;
}

class GexfHandlers implements XmlHandlers {
  readonly made: GraphElement[] = [];
  private readonly declared = { node: new Map<string, Attribute>(), edge: new Map<string, Attribute>() };
  private readonly defaults = { node: new Set<Attribute>(), edge: new Set<Attribute>() };
  private readonly elements: OpenElement[] = [];
  private declaring: "node" | "edge" | undefined;
  private attribute?: Attribute;
  private edgeType = "directed";
  private begun = false;
  private inMeta = false;
  private hasCopies = false;
  private nextMark?: string;

  constructor(private readonly note: Note) {}

  mark(mark: string): void {
    if (mark === COPIES_MARK) this.hasCopies = true;
    else this.nextMark = mark;
  }

  open(name: string, attributes: XmlAttributes, line: number): void {
    if (!this.begun && name !== "gexf")
      refuse("invalid", `This is not GEXF: it starts with <${name}>.`, { field: "format" });
    this.begun = true;
    const open = this.elements.at(-1);
    if (name === "node" || name === "edge") this.openElement(name, attributes, line);
    else if (name === "graph") {
      this.edgeType = attributes.defaultedgetype ?? this.edgeType;
      if (attributes.name) this.note("The graph's name was left out.");
    } else if (name === "meta") this.inMeta = true;
    else if (name === "attributes")
      this.declaring =
        attributes.class === "edge" ? "edge" : attributes.class === "graph" ? undefined : "node";
    else if (name === "attribute" && this.declaring)
      this.attribute = this.declare(this.declaring, attributes, line);
    else if (!this.inMeta && !WITHOUT_CONTENT.test(name) && !(open && this.addPart(open, name, attributes))) {
      this.note(`Its <${name}> elements ${open ? "" : "outside nodes and edges "}were left out.`);
    }
  }

  close(name: string, text: string): void {
    if (name === this.elements.at(-1)?.tag) this.made.push(this.finish(this.elements.pop()!));
    else if (name === "meta") this.inMeta = false;
    else if (this.inMeta && text.trim())
      this.note("What it says about itself (creator, description, keywords) was left out.");
    else if (name === "attribute") this.attribute = undefined;
    else if (name === "default" && this.attribute && this.declaring) {
      this.attribute.fallback = text;
      this.defaults[this.declaring].add(this.attribute);
    }
  }

  private declare(
    tag: OpenElement["tag"],
    { id = "", title, type = "" }: XmlAttributes,
    line: number,
  ): Attribute {
    const attribute: Attribute = {
      name: title ?? id,
      type: valueTypeOf(type.replace(/^list/i, "")),
      split: /^list/i.test(type) ? listItems : undefined,
    };
    refuseManyKeys(this.declared[tag].set(id, attribute).size, line);
    return attribute;
  }

  private openElement(tag: OpenElement["tag"], all: XmlAttributes, line: number): void {
    const { id, source, target, pid, ...attributes } = all;
    const element = xmlElement(tag, all, line);
    if (tag === "node") element.parent = pid ?? this.elements.at(-1)?.element.id;
    this.elements.push({
      tag,
      element,
      attributes,
      values: new Map(),
      viz: {},
      spells: [],
      parents: [],
      length: 0,
    });
  }

  /** Returns whether GEXF knows such a part of an element. */
  private addPart(open: OpenElement, name: string, attributes: XmlAttributes): boolean {
    const { tag, element } = open;
    // GEXF 1.0 refers with `id`, later versions with `for`.
    const { id, for: reference = id ?? "", value = "", ...rest } = attributes;
    refuseLongRow((open.length += value.length + 16), element.line);
    if (name === "attvalue") {
      // Gephi declares no attribute for a weight that changes.
      const undeclared = { id: reference, type: reference === "weight" ? "double" : "string" };
      const attribute = this.declared[tag].get(reference) ?? this.declare(tag, undeclared, element.line);
      const entry = { text: value, time: untyped(rest), mark: this.nextMark };
      if (!open.values.get(attribute)?.push(entry)) open.values.set(attribute, [entry]);
      this.nextMark = undefined;
    } else if (name === "spell" || name === "slice") open.spells.push(untyped(attributes));
    else if (name === "parent") open.parents.push(reference);
    else if (VIZ.test(name)) {
      const all = untyped(attributes);
      addValue(open.viz, name, Object.keys(all).join() === "value" ? all.value! : all);
    } else return false;
    return true;
  }

  private finish({ tag, element, attributes, values, viz, spells, parents }: OpenElement): GraphElement {
    const { label, weight, kind, type = this.edgeType, ...rest } = attributes;
    const add = (name: string, value: Json): void => addValue(element.values, name, value);
    if (label && !this.hasCopies) add("label", label);
    if (weight && !this.hasCopies)
      readValue(element, "weight", () => declaredValue(weight, WEIGHT, this.note));
    for (const attribute of this.defaults[tag]) {
      if (!values.has(attribute)) values.set(attribute, [{ text: attribute.fallback!, time: {} }]);
    }
    for (const [attribute, entries] of values) {
      readValue(element, attribute.name, () => {
        const all = entries.map(({ text, mark }) => xmlValue(text, mark, attribute, this.note));
        if (entries.length === 1 && Object.keys(entries[0]!.time).length === 0) return all[0];
        return entries.map(({ time }, index) => ({ value: all[index] ?? null, ...time }));
      });
    }
    if (kind) add("kind", (element.label = kind));
    for (const [name, value] of Object.entries(untyped(rest))) add(name, value);
    if (spells.length > 0) add("spells", spells);
    if (parents.length > 0) add("parents", parents);
    if (Object.keys(viz).length > 0) add("viz", viz);
    // NetworkX writes an edge's own attribute `type` in the place of its direction.
    const isDirection = tag === "edge" && /^(directed|undirected|mutual)$/i.test(type);
    if (!isDirection && attributes.type) add("type", type);
    if (tag === "node") return element;
    const [usual, directed] = [this.edgeType, isDirection ? type : this.edgeType].map(
      (each) => !/^(undirected|mutual)$/i.test(each),
    );
    if (directed !== usual) add("directed", directed!);
    if (!directed) this.note(UNDIRECTED_NOTE);
    return element;
  }
}

export function readGexf(text: AsyncIterable<string>, note: Note): AsyncGenerator<GraphElement[]> {
  const handlers = new GexfHandlers(note);
  return parseXml(text, handlers, handlers.made);
}
