import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { JSON_KEY_MARK } from "@/lib/server/transfer/export/xml-keys";
import { listItems, valueTypeOf, type Declared } from "./declared-value";
import { addValue, readValue, UNDIRECTED_NOTE, xmlElement, type GraphElement } from "./graph-element";
import { refuseLongRow, refuseManyKeys, type Note } from "./row";
import { quoted } from "./row-error";
import { parseXml, type XmlAttributes, type XmlHandlers } from "./xml";
import { xmlValue } from "./xml-value";
import { YedLabels } from "./yed-labels";

interface Key extends Declared {
  domain: string;
  fallback?: string;
}

/** A node or an edge whose closing tag is yet to come. */
interface OpenElement {
  tag: string;
  element: GraphElement;
  attributes: XmlAttributes;
  data: Map<Key, { text: string; mark?: string }[]>;
  captions: string[];
  length: number;
}

/** Those that are no values of the element's: its identity, and hints for parsers and for yEd. */
const STRUCTURAL = /^(id|source|target|directed)$|^(xmlns|xml:|xlink:|parse\.|yfiles\.)/;

function keyOf(id: string, attributes: XmlAttributes): Key {
  // APOC names the type of a list's items in attr.list.
  const list = attributes["attr.list"] === "false" ? undefined : attributes["attr.list"];
  return {
    // yEd keeps a caption among its drawing instructions.
    name: attributes["attr.name"] ?? (attributes["yfiles.type"] ? "label" : id),
    domain: attributes.for ?? "all",
    type: valueTypeOf(list && list !== "true" ? list : attributes["attr.type"]),
    split: list ? listItems : undefined,
  };
}

class GraphmlHandlers implements XmlHandlers {
  readonly made: GraphElement[] = [];
  private readonly keys = new Map<string, Key>();
  private readonly defaults = new Set<Key>();
  private readonly tags: string[] = [];
  private readonly elements: OpenElement[] = [];
  /** Whether each open graph is directed. */
  private readonly graphs: boolean[] = [];
  private topGraphs = 0;
  private key?: Key;
  private data?: { key: Key; depth: number; mark?: string; drawing?: YedLabels };
  private nextMark?: string;

  constructor(private readonly note: Note) {}

  mark(mark: string): void {
    this.nextMark = mark;
  }

  open(name: string, attributes: XmlAttributes, line: number): void {
    const depth = this.tags.push(name);
    if (this.data) return (this.data.drawing ??= new YedLabels()).open(name, attributes, depth);
    if (depth === 1 && name !== "graphml")
      refuse("invalid", `This is not GraphML: it starts with <${name}>.`, { field: "format" });
    if (name === "data") {
      this.data = { key: this.keyNamed(attributes.key ?? "", {}, line), depth, mark: this.nextMark };
      this.nextMark = undefined;
    } else if (name === "node" || name === "edge" || name === "hyperedge")
      this.openElement(name, attributes, line);
    else if (name === "key") this.key = this.keyNamed(attributes.id ?? "", attributes, line);
    else if (name === "graph") {
      if (this.graphs.length === 0 && ++this.topGraphs > 1)
        this.note("It holds several graphs, which were read as one.");
      this.graphs.push(
        attributes.edgedefault ? attributes.edgedefault !== "undirected" : (this.graphs.at(-1) ?? true),
      );
    } else if (!/^(graphml|desc|default|endpoint)$/.test(name) && !this.key)
      this.note(`Its <${name}> elements were left out.`);
  }

  close(name: string, text: string, line: number): void {
    const depth = this.tags.length;
    this.tags.pop();
    const open = this.elements.at(-1);
    const owner = open?.tag === this.tags.at(-1) ? open : undefined;
    if (open && text.trim()) refuseLongRow((open.length += text.length + 1), line);
    if (this.data)
      return depth > this.data.depth ? this.data.drawing!.close(name, text) : this.closeData(owner, text);
    if (name === "graph") this.graphs.pop();
    else if (name === open?.tag) this.made.push(this.finish(this.elements.pop()!));
    else if (name === "key") this.key = undefined;
    else if (this.key) {
      if (name === "desc" && text === JSON_KEY_MARK) this.key.type = "json";
      if (name === "default" && (text.trim() || !text.includes("\n"))) {
        this.key.fallback = text;
        this.defaults.add(this.key);
      }
    } else if (name === "desc" && owner) addValue(owner.element.values, "desc", text);
    else if (name === "desc") this.note("The graph's description was left out.");
  }

  private keyNamed(id: string, attributes: XmlAttributes, line: number): Key {
    if (!this.keys.has(id)) refuseManyKeys(this.keys.set(id, keyOf(id, attributes)).size, line);
    return this.keys.get(id)!;
  }

  private openElement(tag: string, attributes: XmlAttributes, line: number): void {
    const element = xmlElement(tag, attributes, line);
    if (tag === "hyperedge")
      Object.assign(element, { text: "<hyperedge>", fault: "An edge has two ends; this has any number." });
    if (tag === "node") element.parent = this.elements.findLast((each) => each.tag === "node")?.element.id;
    this.elements.push({ tag, element, attributes, data: new Map(), captions: [], length: 0 });
  }

  private closeData(owner: OpenElement | undefined, text: string): void {
    const { key, mark, drawing } = this.data!;
    this.data = undefined;
    if (drawing) {
      owner?.captions.push(...drawing.texts.slice(0, 1000));
      this.note("Drawing instructions and other XML inside its values were left out, apart from captions.");
      if (!text.trim()) return;
    }
    if (!owner) {
      if (text.trim()) this.note(`${quoted(key.name)} belongs to no node or edge, and was left out.`);
    } else if (key.name !== "label" || mark || !/^\s*\n\s*$/.test(text)) {
      owner.length += 8;
      if (!owner.data.get(key)?.push({ text, mark })) owner.data.set(key, [{ text, mark }]);
    }
  }

  private finish({ tag, element, attributes, data, captions }: OpenElement): GraphElement {
    const { values } = element;
    for (const key of this.defaults) {
      const applies =
        (key.domain === tag || key.domain === "all") && !(key.name === "label" && captions.length > 0);
      if (applies && !data.has(key)) data.set(key, [{ text: key.fallback! }]);
    }
    for (const [key, texts] of data) {
      readValue(element, key.name, (): Json | undefined => {
        const all = texts.map(({ text, mark }) => xmlValue(text, mark, key, this.note));
        return new Set(all).size === 1 ? all[0] : all.filter((value) => value !== undefined);
      });
    }
    if (captions.length > 0) addValue(values, "label", captions[0]!);
    if (captions.length > 1) addValue(values, "otherLabels", captions.slice(1));
    for (const [name, text] of Object.entries(attributes)) {
      // APOC writes a node's labels twice, here and as data.
      if (STRUCTURAL.test(name) || values[name] === text) continue;
      addValue(values, name, name === "labels" ? text.split(":").filter(Boolean) : text);
    }
    if (tag !== "edge") return element;
    element.label = attributes.label;
    const usual = this.graphs.at(-1) ?? true;
    const directed = attributes.directed ? /^(true|1)$/.test(attributes.directed) : usual;
    if (directed !== usual) addValue(values, "directed", directed);
    if (!directed) this.note(UNDIRECTED_NOTE);
    return element;
  }
}

export function readGraphml(text: AsyncIterable<string>, note: Note): AsyncGenerator<GraphElement[]> {
  const handlers = new GraphmlHandlers(note);
  return parseXml(text, handlers, handlers.made);
}
