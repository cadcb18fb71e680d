import { refuse } from "@/lib/domain/failure/failure";
import type { Format, ReadOptions } from "@/lib/domain/transfer/mapping";
import { graphFormatOf } from "./json-graph-items";
import { looksLikeEdgeList } from "./read-edge-list";
import { LINE_END } from "./row";

const BY_ENDING = new Map<string, Format>(
  Object.entries({
    csv: "csv",
    tsv: "tsv",
    tab: "tsv",
    json: "json",
    jsonl: "jsonl",
    ndjson: "jsonl",
    graphml: "graphml",
    xml: "graphml",
    gexf: "gexf",
    cyjs: "cyjs",
    edgelist: "edgelist",
    ncol: "edgelist",
    mtx: "edgelist",
  } as const),
);

const GRAPH_FORMATS: Format[] = ["graphml", "gexf", "node-link", "cyjs"];

function formatByName(name: string): Format | undefined {
  return BY_ENDING.get(/\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? "");
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** arangoimport takes an array and JSON Lines under either name, so the text decides between them. */
function jsonLayout(head: string, named: Format | undefined): Format {
  const [first = "", second] = head.split(LINE_END).filter((line) => line.trim());
  if (first.trimStart().startsWith("[")) {
    const isRow = isJson(first) && (second !== undefined || named === "jsonl");
    return isRow ? "jsonl" : "json";
  }
  if (!first.trimStart().startsWith("{") && /^(\[\s*\{.*|\[|\{)$/.test(second?.trim() ?? "")) {
    refuse("invalid", "Something stands before the JSON, on the file's first line.", {
      advice: "Remove it: JSON has no comments or titles.",
    });
  }
  if (!first.trimStart().startsWith("{") || isJson(first)) return "jsonl";
  // The first line is no whole row. Either that row is broken, or objects are laid out over several lines.
  return second === undefined
    ? named === "json"
      ? "json"
      : "jsonl"
    : second.startsWith("{")
      ? "jsonl"
      : "json";
}

/** For a text file, from the start of its text and the ending of its name. */
export function detectFormat(
  name: string,
  head: string,
  options: ReadOptions,
  columns: string[] = [],
): Format {
  const chosen = options.format;
  if (chosen === "xlsx") refuse("invalid", "This is not an xlsx workbook.", { field: "format" });
  const named = chosen ?? formatByName(name);
  if (chosen && GRAPH_FORMATS.includes(chosen)) return chosen;
  const looksLikeXml = /^\s*<[?!\w]/.test(head);
  if (looksLikeXml && (!named || GRAPH_FORMATS.includes(named)))
    return /<(\w+:)?(graphml|gexf)[\s>]/.exec(head)?.[2] === "gexf" ? "gexf" : "graphml";
  const graph = !chosen && named !== "jsonl" && /^\s*[[{]/.test(head) ? graphFormatOf(head) : undefined;
  if (graph) return graph;
  if (named && GRAPH_FORMATS.includes(named)) return named;
  const looksLikeJson = /^\s*(\[\s*)?\{\s*["}]/.test(head);
  if (named === "json" || named === "jsonl" || (!named && (looksLikeJson || /^\s*\[\s*]\s*$/.test(head)))) {
    return jsonLayout(head, named);
  }
  if (looksLikeJson) {
    refuse("invalid", `This file holds JSON, not ${named?.toUpperCase()}.`, {
      advice: "Choose the format.",
      field: "format",
    });
  }
  if (named) return named;
  // Whoever names a separator, or a column that an edge list would split, has a table.
  const isTable =
    options.separator ||
    options.headers?.length === 1 ||
    columns.some((column) => /[#\s]/.test(column) && head.includes(column));
  return !isTable && looksLikeEdgeList(head) ? "edgelist" : "csv";
}
