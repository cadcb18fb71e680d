import { splitId } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { refuse } from "@/lib/domain/failure/failure";
import {
  getAttribute,
  setAttribute,
  stringifyJson,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
import type { FileRow } from "@/lib/domain/transfer/row";
import { escapeKey } from "./escape-key";
import { peek } from "./peek";
import type { Note } from "./row";
import { quoted, RowError } from "./row-error";
import type { XmlAttributes } from "./xml";

const SAMPLED_ELEMENTS = 200;
const MAX_NAMESAKES = 100;

export const UNDIRECTED_NOTE =
  "Its undirected edges are stored one way, from source to target. Follow them in any direction.";

/** A vertex or an edge, as any graph format gives it. */
export interface GraphElement extends Pick<
  FileRow,
  "line" | "fault" | "badValues" | "label" | "space" | "endSpaces"
> {
  type: "document" | "edge";
  /** As it stands in the file, where that is short. */
  text?: string;
  id?: string;
  source?: string;
  target?: string;
  /** The id of the vertex that this one is nested in. */
  parent?: string;
  values: JsonObject;
}

/** For the opening tag of a node or an edge in XML. */
export function xmlElement(tag: string, { id, source, target }: XmlAttributes, line: number): GraphElement {
  return { type: tag === "node" ? "document" : "edge", line, id, source, target, values: {} };
}

const plainText = (value: Json): string => (typeof value === "string" ? value : stringifyJson(value));

/** Adds a value under its name or, where another value has that, as `name 2`. */
export function addValue(values: JsonObject, name: string, value: Json): void {
  let free = name;
  for (let copy = 2; Object.hasOwn(values, free); copy++) {
    if (plainText(getAttribute(values, free)!) === plainText(value)) return;
    if (copy > MAX_NAMESAKES)
      refuse(
        "limit",
        `A node or edge has more than ${MAX_NAMESAKES} values named ${quoted(name)}, which is the limit.`,
      );
    free = `${name} ${copy}`;
  }
  if (free === "__proto__") setAttribute(values, free, value);
  else values[free] = value;
}

/** Adds the value that `read` gives, or records why there is none. */
export function readValue(element: GraphElement, name: string, read: () => Json | undefined): void {
  try {
    const value = read();
    if (value !== undefined) addValue(element.values, name, value);
  } catch (error) {
    if (!(error instanceof RowError)) throw error;
    (element.badValues ??= new Map()).set(name, error.reason);
  }
}

export function isDocumentId(id: string): boolean {
  const { collection, key } = splitId(id);
  return /^[^\s:]+$/.test(collection) && !keyProblem(key);
}

/** `documentIds` takes an id such as `people/ann` as ArangoDB's. Any other id becomes a key. */
export function elementRow(element: GraphElement, documentIds = false): FileRow {
  const { id, source = "", target = "", parent, values, text, ...row } = element;
  if (row.fault)
    return { ...row, text: text ?? stringifyJson({ id, source: element.source, target: element.target }) };
  const isOwn = (each: string): boolean => documentIds && isDocumentId(each);
  const reference = (each: string): string => (isOwn(each) ? each : escapeKey(each));
  const isEdge = row.type === "edge";
  let identity: JsonObject = {};
  if (id !== undefined && isOwn(id)) identity = { _id: id, _key: splitId(id).key };
  else if (id !== undefined) {
    // Other programs repeat edges' ids, so those cannot be keys.
    if (!isEdge) identity = { _key: escapeKey(id) };
    if (identity._key !== id) addValue(values, "id", id);
  }
  if (isEdge) [identity._from, identity._to] = [reference(source), reference(target)];
  if (parent !== undefined) addValue(values, "parent", reference(parent));
  const document = { ...identity, ...values };
  return { ...row, document, text: text ?? stringifyJson(document), isJson: text === undefined };
}

/** Edgewise writes documents' ids as a file's. It takes all of the first ids to show that, as `AC/DC` is a name. */
export async function* elementRows(
  input: AsyncIterable<GraphElement[]>,
  note: Note,
): AsyncGenerator<FileRow[]> {
  const [head, elements] = await peek(input, SAMPLED_ELEMENTS);
  const ids = head
    .flat()
    .slice(0, SAMPLED_ELEMENTS)
    .flatMap(({ type, id, source, target }) => (type === "edge" ? [source, target] : [id]))
    .filter((id) => id !== undefined);
  const documentIds = ids.length > 0 && ids.every(isDocumentId);
  if (documentIds)
    note("Its ids were read as ArangoDB's, collection/key. A key is the part after the slash.");
  for await (const batch of elements) yield batch.map((element) => elementRow(element, documentIds));
}
