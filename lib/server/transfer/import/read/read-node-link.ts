import { FailureError } from "@/lib/domain/failure/failure";
import { isJsonObject, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { addValue, UNDIRECTED_NOTE, type GraphElement } from "./graph-element";
import { graphItems } from "./json-graph-items";
import type { Note } from "./row";

/** What links may call a node by, the likeliest first. */
const NAMING_ATTRIBUTES = ["id", "key", "name", "label"];
const SAMPLED_NODES = 20_000;
const SAMPLED_ENDS = 2000;
const SAMPLED_LENGTH = 200;

/** NetworkX writes a node that is a tuple as a list. */
export function idText(id: Json | undefined): string | undefined {
  return id === undefined || id === null ? undefined : typeof id === "string" ? id : stringifyJson(id);
}

/** vis.js says `from` and `to`. */
const endNames = (link: JsonObject): [string, string] =>
  "source" in link || !("from" in link) ? ["source", "target"] : ["from", "to"];

/** After a simulation, d3 has put the nodes themselves in the place of their ids. */
const endOf = (end: Json | undefined, naming: string | undefined): Json | undefined =>
  isJsonObject(end) ? end[naming ?? "index"] : end;

/** Tells apart ids such as 1 and "1", which would make the same key. */
class Twins {
  private readonly texts = new Set<string>();
  private readonly others = new Set<string>();

  add(id: Json | undefined): void {
    const text = idText(id);
    if (text !== undefined && text.length <= SAMPLED_LENGTH)
      (typeof id === "string" ? this.texts : this.others).add(text);
  }

  /** Of two such ids, the text keeps its quotes. */
  textOf(id: Json | undefined, note: Note): string | undefined {
    if (typeof id !== "string" || !this.others.has(id) || !this.texts.has(id)) return idText(id);
    note(
      `Some ids differ only in being text, as 1 and "1" do. To keep them apart, the text keeps its quotes.`,
    );
    return stringifyJson(id);
  }
}

/** The attribute that links name their nodes by. Undefined if they count them from 0, as in older d3 and NetworkX. */
async function findNaming(text: AsyncIterable<string>, twins: Twins): Promise<string | undefined> {
  const names = new Map(NAMING_ATTRIBUTES.map((name) => [name, new Set<string>()]));
  const sampled = (id: Json | undefined): string | undefined => idText(id)?.slice(0, SAMPLED_LENGTH);
  const ends: Json[] = [];
  let nodes = 0;
  try {
    for await (const items of graphItems(text, () => undefined)) {
      for (const { type, document, name: id } of items) {
        if (type === "edge") {
          if (document && ends.length < SAMPLED_ENDS)
            ends.push(...endNames(document).map((name) => document[name] ?? null));
        } else if (++nodes <= SAMPLED_NODES && document) {
          if (id) document.id = id;
          twins.add(document.id);
          for (const [name, seen] of names) if (name in document) seen.add(sampled(document[name]) ?? "");
        }
      }
      if (nodes > 0 && ends.length >= SAMPLED_ENDS && items.at(-1)?.type === "edge") break;
    }
  } catch (error) {
    // The reading itself says what is wrong, once it has given the rows before that.
    if (!(error instanceof FailureError)) throw error;
  }
  const [best] = [...names]
    .filter(([, seen]) => seen.size > 0)
    .map(([name, seen]) => ({
      name,
      seen,
      hits: ends.filter((end) => seen.has(sampled(endOf(end, name)) ?? "")).length,
    }))
    .sort((a, b) => b.hits - a.hits);
  if (!best) return nodes === 0 ? "id" : undefined;
  const places = ends.map((end) => endOf(end, undefined));
  const arePlaces =
    places.every((end) => Number.isInteger(end)) &&
    places.filter((end) => Number(end) < nodes).length > best.hits;
  // Of more nodes than were sampled, an end that was not found may be a later node's number.
  const mayBeIds = nodes > SAMPLED_NODES && [...best.seen].every((id) => /^\d+$/.test(id));
  return arePlaces && !mayBeIds ? undefined : best.name;
}

/** The JSON of NetworkX, d3, vis.js, sigma and graphology. `again` reads the same text once more. */
export async function* readNodeLink(
  text: AsyncIterable<string>,
  again: () => AsyncIterable<string>,
  note: Note,
): AsyncGenerator<GraphElement[]> {
  const twins = new Twins();
  const naming = await findNaming(again(), twins);
  const nameOf = (id: Json | undefined): string | undefined =>
    naming === "id" ? twins.textOf(id, note) : idText(id);
  const numberTypes = new Set<string>();
  if (!naming)
    note("Its links name nodes by their place in the list, so that place, from 0, is a vertex's key.");
  let place = 0;
  for await (const items of graphItems(text, note)) {
    yield items.map(({ type = "document", line, text, fault, document = {}, name }): GraphElement => {
      const element: GraphElement = { type, line, text, fault, values: document };
      const take = (attribute: string): Json | undefined => {
        const value = document[attribute];
        delete document[attribute];
        return value;
      };
      if (type === "edge") {
        [element.source, element.target] = endNames(document).map((end) => nameOf(endOf(take(end), naming)));
        if (typeof document.id === "string") element.id = take("id") as string;
        if (document.undirected === true) note(UNDIRECTED_NOTE);
      } else {
        // A name or label stays an attribute too. The JSON Graph Format keeps its nodes in an object, by id.
        const own = naming && (/^(id|key)$/.test(naming) ? take(naming) : document[naming]);
        element.id = name || (naming ? nameOf(own) : String(place));
        place++;
        if (/^-?\d+$/.test(idText(own) ?? "")) numberTypes.add(typeof own === "string" ? "text" : "number");
        if (numberTypes.size > 1 && (place > SAMPLED_NODES || naming !== "id"))
          note(
            `Its nodes are named by both numbers and text. Two such as 7 and "7" may have become one vertex.`,
          );
        if (element.id === undefined)
          element.fault ??= `The node has no ${naming}, by which links name the others.`;
      }
      // graphology keeps the values apart.
      if (naming === "key" && isJsonObject(document.attributes)) {
        for (const [attribute, value] of Object.entries(take("attributes") as JsonObject))
          addValue(document, attribute, value);
      }
      return element;
    });
  }
}
