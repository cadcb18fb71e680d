import { forCandidatePairs } from "./candidate-pairs";
import { PairScorer } from "./score-pair";
import { usualSpellings } from "./typos";
import type { WordTable } from "./word-table";

export interface AlikeRows {
  rows: number[];
  /** That of the weakest of the pairs that hold the group together, from 0.5 to 1. */
  score: number;
}

interface GroupingOptions {
  /** Whether people have said that two rows are different things. */
  isDismissed?: (a: number, b: number) => boolean;
  /** Awaited now and then, with how far the work is. */
  pause?: (fraction: number) => Promise<void>;
}

/** The rows that are probably one thing, surest first. */
export async function groupAlike(
  table: WordTable,
  { isDismissed = () => false, pause = async () => undefined }: GroupingOptions = {},
): Promise<AlikeRows[]> {
  const usual = usualSpellings(table.words, table.counts);
  const scorer = new PairScorer(table, usual);
  const parents = Int32Array.from({ length: table.size }, (_, row) => row);
  const scores = new Float32Array(table.size).fill(1);
  function rootOf(row: number): number {
    while (parents[row] !== row) row = parents[row] = parents[parents[row]!]!;
    return row;
  }

  await forCandidatePairs(
    table,
    usual,
    (a, b) => {
      const [one, other] = [rootOf(a), rootOf(b)];
      const score = one === other ? 0 : scorer.score(a, b);
      if (score === 0 || isDismissed(a, b)) return;
      parents[other] = one;
      scores[one] = Math.min(score, scores[one]!, scores[other]!);
    },
    pause,
  );

  const groups = new Map<number, number[]>();
  for (let row = 0; row < table.size; row++) {
    const root = rootOf(row);
    if (root === row) continue;
    if (!groups.has(root)) groups.set(root, [root]);
    groups.get(root)!.push(row);
  }
  return [...groups]
    .map(([root, rows]) => ({
      rows: rows.sort((a, b) => a - b),
      score: Math.round(1000 * scores[root]!) / 1000,
    }))
    .sort((a, b) => b.score - a.score || a.rows[0]! - b.rows[0]!);
}
