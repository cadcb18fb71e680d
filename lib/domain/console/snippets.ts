import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { getAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { ConsoleQuery } from "./console-query";
import { quoteName } from "./language/quote-name";

export interface Snippet extends ConsoleQuery {
  group: "Read" | "Traverse" | "Write";
  name: string;
  summary: string;
}

/** What the snippets are fitted to. The examples are absent where their collections are empty. */
export interface SnippetSubject {
  collection: string;
  example?: JsonObject;
  graph?: { name: string; edgeCollection?: string; exampleEdge?: JsonObject };
}

type SnippetSource = [name: string, summary: string, lines: string[], bindVars?: JsonObject];

function tellingAttribute(example: JsonObject = {}): [name: string, value: Json] {
  const own = Object.keys(example).filter(
    (name) => !name.startsWith("_") && typeof example[name] !== "object",
  );
  const name = CAPTION_ATTRIBUTES.find((caption) => own.includes(caption)) ?? own[0] ?? "name";
  return [quoteName(name), getAttribute(example, name) ?? "Example"];
}

function reads({ collection, example }: SnippetSubject): SnippetSource[] {
  const loop = `FOR doc IN ${quoteName(collection)}`;
  const [attribute, value] = tellingAttribute(example);
  return [
    ["First documents", `A look at ${collection}.`, [loop, "  LIMIT 100", "  RETURN doc"]],
    [
      "Filter by a value",
      "With a bind parameter.",
      [loop, `  FILTER doc.${attribute} == @value`, "  RETURN doc"],
      { value },
    ],
    [
      "Count by value",
      "Group with COLLECT.",
      [
        loop,
        `  COLLECT value = doc.${attribute} WITH COUNT INTO total`,
        "  SORT total DESC",
        "  RETURN { value, total }",
      ],
    ],
  ];
}

function traversals({ collection, example, graph }: SnippetSubject): SnippetSource[] {
  if (!graph?.edgeCollection) return [];
  const named = `GRAPH ${JSON.stringify(graph.name)}`;
  const start = graph.exampleEdge?._from ?? example?._id ?? `${collection}/key`;
  return [
    [
      "Neighbours",
      "Every vertex within two hops.",
      [
        `FOR vertex, edge IN 1..2 ANY @start ${named}`,
        '  OPTIONS { order: "bfs", uniqueVertices: "global" }',
        "  LIMIT 100",
        "  RETURN { vertex, edge }",
      ],
      { start },
    ],
    [
      "Paths from a vertex",
      "Whole paths, drawn as a graph.",
      [`FOR vertex, edge, path IN 1..2 OUTBOUND @start ${named}`, "  LIMIT 100", "  RETURN path"],
      { start },
    ],
    [
      "Shortest path",
      "Between two vertices.",
      [`FOR vertex, edge IN ANY SHORTEST_PATH @start TO @target ${named}`, "  RETURN { vertex, edge }"],
      { start, target: graph.exampleEdge?._to ?? start },
    ],
    [
      "Most connected",
      "By the number of outgoing edges.",
      [
        `FOR edge IN ${quoteName(graph.edgeCollection)}`,
        "  COLLECT vertex = edge._from WITH COUNT INTO degree",
        "  SORT degree DESC",
        "  LIMIT 10",
        "  RETURN { vertex, degree }",
      ],
    ],
    [
      "Around the selection",
      "Save it, then run it from the explorer.",
      [
        "// In the explorer, @selection holds the ids of the selected vertices.",
        "FOR start IN @selection",
        `  FOR vertex, edge IN 1..1 ANY start ${named}`,
        "    LIMIT 500",
        "    RETURN edge",
      ],
      { selection: [start] },
    ],
  ];
}

/** Each names a key or value of its own, so that running one as it stands changes no existing document. */
function writes({ collection, example }: SnippetSubject): SnippetSource[] {
  const target = quoteName(collection);
  const [attribute] = tellingAttribute(example);
  const bindVars = { key: "new-example", value: "New example" };
  const insert = `INSERT { _key: @key, ${attribute}: @value } INTO ${target}`;
  const overwrite = (mode: string, summary: string): SnippetSource => [
    `Insert or ${mode}`,
    summary,
    [insert, `  OPTIONS { overwriteMode: "${mode}" }`, "  RETURN NEW"],
    bindVars,
  ];
  return [
    ["Insert", "Fails if the key is taken.", [insert, "  RETURN NEW"], bindVars],
    overwrite("ignore", "Keeps what has that key."),
    overwrite("update", "Merges into what has that key."),
    overwrite("replace", "Overwrites what has that key."),
    [
      "UPSERT",
      "Insert or update, by any attribute.",
      [
        "// Without a unique index, only `exclusive` keeps two such queries from both inserting.",
        `UPSERT { ${attribute}: @value }`,
        `  INSERT { ${attribute}: @value, seen: 1 }`,
        "  UPDATE { seen: OLD.seen + 1 }",
        `  IN ${target} OPTIONS { exclusive: true }`,
        "  RETURN { inserted: OLD == null, document: NEW }",
      ],
      { value: bindVars.value },
    ],
    [
      "Update by key",
      "Changes only the given attributes.",
      [`UPDATE @key WITH { ${attribute}: @value } IN ${target}`, "  RETURN { before: OLD, after: NEW }"],
      bindVars,
    ],
  ];
}

export function snippetsFor(subject: SnippetSubject): Snippet[] {
  const groups = { Read: reads(subject), Traverse: traversals(subject), Write: writes(subject) };
  return Object.entries(groups).flatMap(([group, drafts]) =>
    drafts.map(([name, summary, lines, bindVars = {}]) => ({
      group: group as Snippet["group"],
      name,
      summary,
      query: lines.join("\n"),
      bindVars,
    })),
  );
}
