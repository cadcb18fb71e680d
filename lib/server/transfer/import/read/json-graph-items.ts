import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import type { FileRow } from "@/lib/domain/transfer/row";
import { UNDIRECTED_NOTE } from "./graph-element";
import { jsonRow } from "./json-row";
import { JsonWalker, type JsonPart } from "./json-walker";
import type { Note } from "./row";
import { quoted } from "./row-error";

/** An item of a graph's lists. It has no `type` in a list that holds both nodes and edges. */
export type GraphItem = FileRow & { name: string };

/** Cytoscape wraps the lists in `elements`, the JSON Graph Format in `graph`. */
const WRAPPER = /^(elements|graph)$/;
const LIST_TYPES = new Map<string | undefined, FileRow["type"]>([
  ["nodes", "document"],
  ["links", "edge"],
  ["edges", "edge"],
]);
/** They say how the file is written, and hold nothing of the graph. */
const ABOUT_THE_FORMAT = /^(directed|multigraph|format_version|generated_by|target_cytoscapejs_version)$/;
const STRING_OR_NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;

const isList = (path: readonly string[]): boolean =>
  LIST_TYPES.has(path.at(-1)) && (path.length === 1 || (path.length === 2 && WRAPPER.test(path[0]!)));

function newWalker(): JsonWalker {
  return new JsonWalker((path) => {
    if (isList(path.slice(0, -1)) || (path.at(-1) === "" && (path.length === 1 || path[0] === "elements")))
      return "keep";
    return path.length === 0 || isList(path) || (path.length === 1 && WRAPPER.test(path[0]!))
      ? "enter"
      : "skip";
  });
}

function itemOf({ path, line, text }: JsonPart, note: Note): GraphItem {
  let row = jsonRow(text, line, false);
  if (row.fault && /NaN|Infinity/.test(text)) {
    // Python writes them, though JSON has no such numbers.
    const finite = jsonRow(
      text.replace(STRING_OR_NOT_FINITE, (token) => (token.startsWith('"') ? token : "null")),
      line,
      false,
    );
    if (!finite.fault) note("NaN and infinite numbers were stored as null: a database cannot hold them.");
    row = { ...finite, text };
  }
  return { ...row, type: LIST_TYPES.get(path.at(-2)), name: path.at(-1)! };
}

/** The nodes and edges of a graph in JSON. `onMember` is told of all else that the file holds. */
export async function* graphItems(
  text: AsyncIterable<string>,
  note: Note,
  onMember?: (name: string, text: string) => void,
): AsyncGenerator<GraphItem[]> {
  const walker = newWalker();
  let hasList = false;
  for await (const chunk of text) {
    const items: GraphItem[] = [];
    for (const part of walker.push(chunk)) {
      const name = part.path.join(".");
      hasList ||= part.use === "keep" || (part.use === "enter" && (isList(part.path) || name === "elements"));
      if (part.use === "keep") items.push(itemOf(part, note));
      if (part.use !== "skip") continue;
      onMember?.(name, part.text);
      if (part.path.at(-1) === "directed" && part.text === "false") note(UNDIRECTED_NOTE);
      if (!ABOUT_THE_FORMAT.test(part.path.at(-1) ?? "") && !/^(\{\s*\}|\[\s*\]|null|"")$/.test(part.text)) {
        note(`${quoted(name)} is no node or edge, and was left out.`);
      }
    }
    yield items;
  }
  walker.end();
  if (!hasList)
    refuse("invalid", "This JSON has no list of nodes or edges.", {
      advice: "Choose the format.",
      field: "format",
    });
}

const dataOf = ({ document }: GraphItem): JsonObject | undefined =>
  isJsonObject(document?.data) ? document.data : undefined;

/** Which graph format a JSON text has, if any, going by its start. A document that happens to have `nodes` has none. */
export function graphFormatOf(head: string): "node-link" | "cyjs" | undefined {
  const walker = newWalker();
  const parts: JsonPart[] = [];
  try {
    walker.push(head, parts);
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
    // A second value follows, so these are rows.
    if (walker.isComplete) return undefined;
  }
  if (parts.some(({ path }) => path.length === 1 && /^_(key|id)$/.test(path[0]!))) return undefined;
  const items = parts
    .filter(({ use }) => use === "keep")
    .slice(0, 1000)
    .map((part) => itemOf(part, () => undefined));
  if (items.some(({ text }) => !text.startsWith("{"))) return undefined;
  const lists = new Set(
    parts
      .filter(({ use, path }) => use === "enter" && isList(path))
      .map(({ path }) => LIST_TYPES.get(path.at(-1))),
  );
  const sound = items.filter(({ fault }) => !fault);
  const wrapped =
    sound.length > 0 &&
    sound.every((item) => dataOf(item)?.id !== undefined || dataOf(item)?.source !== undefined);
  const inElements = parts.some(({ path }) => path[0] === "elements");
  if (lists.size === 0) {
    const isElement = (item: GraphItem): boolean =>
      item.document!.group === "nodes" ||
      (dataOf(item)!.source !== undefined && dataOf(item)!.target !== undefined);
    return wrapped &&
      sound.every(({ document }) => !("_key" in document!)) &&
      (inElements || sound.some(isElement))
      ? "cyjs"
      : undefined;
  }
  if (inElements) return "cyjs";
  if (lists.size < 2 && (walker.isComplete || sound.length === 0)) return undefined;
  const edge = sound.find(({ type }) => type === "edge")?.document;
  if (wrapped && edge?.source === undefined && sound[0]!.document!.id === undefined) return "cyjs";
  return !edge || "source" in edge || "from" in edge ? "node-link" : undefined;
}
