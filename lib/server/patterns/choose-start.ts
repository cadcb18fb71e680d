import { boundsOf, matchedNodes, nodesVia, stepTo, type Pattern } from "@/lib/domain/patterns/pattern";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { PatternReader, type ItemRow } from "./pattern-reader";

/** How many vertices meet a node's own conditions: exactly, with their rows, or at most. */
interface Candidates {
  size: number;
  rows?: ItemRow[];
}

export interface Start {
  candidates: Candidates[];
  /** Of the nodes without which there is no match, the one with the fewest vertices. */
  narrowest: number;
  /** That node or, if it lies beyond a counted step, the matched node before that. */
  node: number;
}

const MAX_LISTED = 10_000;
/** Once one end is known to be narrow, a condition that no index serves is not worth a long scan. */
const PATIENCE_MS = 1000;

export async function chooseStart(db: Connection, pattern: Pattern, signal: AbortSignal): Promise<Start> {
  const required = nodesVia(pattern, (step) => boundsOf(step)[0] > 0);
  const impatient = new AbortController();
  const reader = new PatternReader(db, pattern, AbortSignal.any([signal, impatient.signal]));
  let timer: NodeJS.Timeout | undefined;

  async function list(node: number): Promise<ItemRow[] | undefined> {
    const rows: ItemRow[] = [];
    try {
      for await (const batch of reader.vertices(node, MAX_LISTED + 1)) rows.push(...batch);
    } catch (error) {
      if (impatient.signal.aborted) return undefined;
      throw error;
    }
    if (rows.length > MAX_LISTED) return undefined;
    if (required.includes(node)) timer ??= setTimeout(() => impatient.abort(), PATIENCE_MS);
    return rows;
  }

  async function measure(node: number): Promise<Candidates> {
    const { collections, where, chosen } = pattern.nodes[node]!;
    const rows = where.length > 0 || chosen ? await list(node) : undefined;
    if (rows) return { size: rows.length, rows };
    const sizes = await Promise.all(collections.map((name) => countDocuments(db, name)));
    return { size: sizes.reduce((sum, size) => sum + size) };
  }

  try {
    const candidates = await Promise.all(pattern.nodes.map((_, node) => measure(node)));
    const narrowest = required.reduce((best, node) =>
      candidates[node]!.size < candidates[best]!.size ? node : best,
    );
    let node = narrowest;
    while (!matchedNodes(pattern).includes(node)) node = stepTo(pattern, node).from;
    // Going back from a far end pays only if its vertices are at hand.
    if (node === narrowest || candidates[narrowest]!.rows) return { candidates, narrowest, node };
    return { candidates, narrowest: node, node };
  } finally {
    clearTimeout(timer);
    impatient.abort();
  }
}
