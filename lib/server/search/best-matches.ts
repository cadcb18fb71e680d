import { RANK, RANK_STEP } from "@/lib/domain/search/match-aql";

export type Match = [score: number, key: string];

export const MAX_MATCHES = 8;

const rankOf = (score: number): number => Math.floor(score / RANK_STEP);

/** The best few matches so far, of several collections. */
export class BestMatches {
  private readonly byCollection: Map<string, Match[]>;

  constructor(collections: string[]) {
    this.byCollection = new Map(collections.map((name) => [name, []]));
  }

  add(collection: string, matches: Match[]): void {
    const known = this.byCollection.get(collection)!;
    const worst = known[MAX_MATCHES - 1]?.[0] ?? Infinity;
    const sorted = [...known, ...matches.filter(([score]) => score <= worst)].sort(
      ([a, first], [b, second]) => a - b || (first < second ? -1 : 1),
    );
    const best: Match[] = [];
    for (const match of sorted) {
      if (best.length === MAX_MATCHES) break;
      if (!best.some(([, key]) => key === match[1])) best.push(match);
    }
    this.byCollection.set(collection, best);
  }

  has(collection: string): boolean {
    return this.byCollection.get(collection)!.length > 0;
  }

  /** Among equals the collections take turns, so that none crowds the others out. Typos count only if nothing else does. */
  list(): { ids: string[]; isApproximate: boolean } {
    const all = [...this.byCollection]
      .flatMap(([name, matches]) =>
        matches.map(([score, key], turn) => ({ id: `${name}/${key}`, rank: rankOf(score), turn })),
      )
      .sort((a, b) => a.rank - b.rank || a.turn - b.turn);
    const isApproximate = all[0]?.rank === RANK.typo;
    const shown = all.filter(({ rank }) => isApproximate || rank < RANK.typo).slice(0, MAX_MATCHES);
    return { ids: shown.map(({ id }) => id), isApproximate };
  }
}
