import { parseQuery } from "@/aql-language/parse-query";
import { AqlSyntaxError } from "@/aql-language/syntax-error";
import type { Query } from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import { EngineError } from "@/engine/core/engine-error";
import { resourceLimit } from "./values/check-weight";

/** Parsing cannot pause. Large values belong in bind parameters, which have no such limit. */
const MAX_QUERY_LENGTH = 2 ** 20;
const CACHE_SIZE = 256;
const LONGEST_CACHED = 8192;

export interface ReadQuery {
  tree: Query;
  /** The names of its bind parameters. */
  parameters: Set<string>;
}

const cache = new Map<string, ReadQuery>();

/** The result may be shared, so it must not be changed. */
export function readQuery(text: string): ReadQuery {
  const known = cache.get(text);
  if (known) return known;
  const tree = parse(text);
  const parameters = new Set<string>();
  if (text.includes("@"))
    for (const node of descendants(tree)) if (node.kind === "parameter") parameters.add(node.name);
  if (text.length <= LONGEST_CACHED) cache.set(text, { tree, parameters });
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  return { tree, parameters };
}

function parse(text: string): Query {
  if (text.length > MAX_QUERY_LENGTH)
    throw resourceLimit("the query's text is longer than 1 MiB; pass large values as bind parameters");
  try {
    return parseQuery(text);
  } catch (error) {
    if (!(error instanceof AqlSyntaxError)) throw error;
    throw new EngineError({ errorNum: error.errorNum, status: 400, message: error.message });
  }
}
