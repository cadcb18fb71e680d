import type { joinsFrom } from "@/lib/domain/patterns/legs";
import type { Pacer } from "./budget";
import type { Hit, Reach } from "./matcher";

/** One object stands for each match in turn, so whoever is handed it must not keep it. */
export interface Match {
  /** By node. */
  hits: Hit[];
  /** By the node that has the step: the reach that was followed, and which of its ends. */
  links: { reach: Reach; at: number }[];
}

const TURNS_PER_CLOCK = 4096;

/** Hands over every match that has one of `firsts` at the node `start`. They are never held together. */
export async function eachMatch(
  firsts: Hit[],
  start: number,
  joins: ReturnType<typeof joinsFrom>,
  pacer: Pacer,
  visit: (match: Match) => void,
): Promise<void> {
  const match: Match = { hits: [], links: [] };
  const { hits, links } = match;
  let turns = 0;
  const enter = (depth: number): void => {
    const join = joins[depth];
    if (join) links[join.owner] = { reach: hits[join.near]!.reaches[join.far]!, at: -1 };
  };
  for (const first of firsts) {
    hits[start] = first;
    enter(0);
    // A loop and not a recursion, which would need a promise for each match to be able to pause.
    for (let depth = 0; depth >= 0;) {
      if (++turns % TURNS_PER_CLOCK === 0 && pacer.isDue) await pacer.pause();
      const join = joins[depth];
      if (!join) {
        visit(match);
        depth--;
        continue;
      }
      const link = links[join.owner]!;
      const end = link.reach.ends[++link.at];
      if (!end) depth--;
      else if (!standsAt(join.unlike, hits, end)) {
        hits[join.far] = end;
        enter(++depth);
      }
    }
  }
}

function standsAt(nodes: number[], hits: Hit[], { id }: Hit): boolean {
  for (const node of nodes) if (hits[node]!.id === id) return true;
  return false;
}
