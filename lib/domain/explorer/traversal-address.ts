import { refuse } from "@/lib/domain/failure/failure";
import { conditionSchema, type Condition } from "@/lib/domain/filter/condition";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { DEFAULT_TRAVERSAL, type Traversal } from "./traversal";

/** The names in the address, which are public and kept for good. */
const SINGLES = {
  mode: "mode",
  target: "to",
  minDepth: "min",
  depth: "depth",
  direction: "direction",
  limit: "limit",
  unique: "unique",
  order: "order",
  weight: "weight",
  defaultWeight: "defaultWeight",
  paths: "paths",
} as const;
const CONDITIONS = { vertexFilters: "vertex", edgeFilters: "edge", prune: "prune" } as const;
const ALWAYS_SHOWN = ["depth", "direction"];

function entriesOf<Names extends object>(names: Names): [keyof Names, string][] {
  return Object.entries(names) as [keyof Names, string][];
}

export function searchOf(traversal: Traversal): URLSearchParams {
  const search = new URLSearchParams(traversal.starts.map((id) => ["start", id]));
  for (const [field, name] of entriesOf(SINGLES)) {
    const shown = traversal.starts.length > 0 && ALWAYS_SHOWN.includes(name);
    if (shown || traversal[field] !== DEFAULT_TRAVERSAL[field]) search.set(name, String(traversal[field]));
  }
  for (const [collection, direction] of traversal.along) search.append("along", `${direction}:${collection}`);
  for (const [field, name] of entriesOf(CONDITIONS)) {
    for (const condition of traversal[field]) search.append(name, stringifyJson(condition));
  }
  return search;
}

function conditionIn(text: string, name: string): Condition {
  try {
    return conditionSchema.parse(parseJson(text));
  } catch {
    return refuse("invalid", `The “${name}” condition in this address is damaged.`, {
      advice: "Check that the whole address was copied.",
    });
  }
}

/** The traversal as the address has it, wrong values included, so that a form can show them beside their problems. */
export function traversalIn(search: URLSearchParams): Traversal {
  const singles = entriesOf(SINGLES).flatMap(([field, name]) => {
    const text = search.get(name);
    if (!text) return [];
    return [
      [
        field,
        typeof DEFAULT_TRAVERSAL[field] === "number"
          ? Number(text)
          : field === "direction"
            ? text.toLowerCase()
            : text,
      ],
    ];
  });
  const conditions = entriesOf(CONDITIONS).map(([field, name]) => [
    field,
    search.getAll(name).map((text) => conditionIn(text, name)),
  ]);
  return {
    ...DEFAULT_TRAVERSAL,
    ...Object.fromEntries([...singles, ...conditions]),
    starts: [...new Set(search.getAll("start").filter(Boolean))],
    along: search.getAll("along").map((text) => [text.slice(text.indexOf(":") + 1), text.split(":")[0]]),
  };
}
