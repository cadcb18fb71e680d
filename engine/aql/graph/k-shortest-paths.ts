import TinyQueue from "tinyqueue";
import type { Adjacency } from "./adjacency";
import { edgeIdOf, type Link, type Path, pathAt, STEP_BYTES, stepsOf } from "./path";
import { shortestPath } from "./shortest-path";
import type { Paths } from "./traverse";

/** The lightest of the paths that share this one's first `fixed` edges and then take none of `barred`. */
interface Candidate {
  path: Path;
  fixed: number;
  barred: string[];
}

/**
 * The paths that repeat no vertex, lightest first (Yen's method as Lawler refined it). The candidates stand
 * for sets of paths that do not overlap, so none is found twice.
 */
export function* kShortestPaths(adjacency: Adjacency, origin: string, target: string): Paths {
  const first = yield* shortestPath(adjacency, pathAt(origin), target);
  const candidates = new TinyQueue<Candidate>(
    first ? [{ path: first, fixed: 0, barred: [] }] : [],
    (a, b) => a.path.weight - b.path.weight,
  );
  for (let taken = candidates.pop(); taken; taken = candidates.pop()) {
    yield taken.path;
    const steps = stepsOf(taken.path);
    const passed = new Set(steps.slice(0, taken.fixed).map(({ vertex }) => vertex));
    for (let fixed = taken.fixed; fixed < taken.path.length; fixed++) {
      const barred = [...(fixed === taken.fixed ? taken.barred : []), edgeIdOf(steps[fixed + 1]!.link!)];
      const fork = steps[fixed]!;
      const isBarred = (link: Link): boolean =>
        passed.has(link.far) ||
        ((link.entry.from === fork.vertex || link.entry.to === fork.vertex) &&
          barred.includes(edgeIdOf(link)));
      const path = yield* shortestPath(adjacency, fork, target, isBarred);
      passed.add(fork.vertex);
      if (!path) continue;
      candidates.push({ path, fixed, barred });
      adjacency.holding.add((path.length - fixed) * STEP_BYTES + barred.length * 8);
    }
  }
}
