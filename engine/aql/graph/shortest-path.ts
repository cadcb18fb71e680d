import TinyQueue from "tinyqueue";
import type { Work } from "../execute/run";
import type { Adjacency } from "./adjacency";
import { extend, type Link, type Path, pathAt } from "./path";

interface Front {
  backwards: boolean;
  best: Map<string, Path>;
  queue: TinyQueue<Path>;
}

function frontAt(path: Path, backwards: boolean): Front {
  const queue = new TinyQueue([path], (a, b) => a.weight - b.weight);
  return { backwards, best: new Map([[path.vertex, path]]), queue };
}

/** The lightest way to extend `beginning` to the target, by Dijkstra's search from both ends at once. */
export function* shortestPath(
  adjacency: Adjacency,
  beginning: Path,
  target: string,
  isBarred?: (link: Link) => boolean,
): Work<Path | undefined> {
  if (beginning.vertex === target) return beginning;
  const { graph } = adjacency;
  const [ahead, behind] = [frontAt(beginning, false), frontAt(pathAt(target), true)];
  let meeting: { head: Path; tail: Path; weight: number } | undefined;
  while (ahead.queue.length > 0 && behind.queue.length > 0) {
    if (meeting && ahead.queue.peek()!.weight + behind.queue.peek()!.weight >= meeting.weight) break;
    const [front, other] = ahead.best.size <= behind.best.size ? [ahead, behind] : [behind, ahead];
    const path = front.queue.pop()!;
    if (front.best.get(path.vertex) !== path) continue;
    for (const link of yield* adjacency.links(path.vertex, front.backwards)) {
      const weight = graph.weightOf(link);
      const known = front.best.get(link.far);
      if ((known && known.weight <= path.weight + weight) || isBarred?.(link)) continue;
      const longer = extend(path, link, weight);
      front.best.set(link.far, longer);
      front.queue.push(longer);
      const rest = other.best.get(link.far);
      if (!rest || (meeting && meeting.weight <= longer.weight + rest.weight)) continue;
      const [head, tail] = front.backwards ? [rest, longer] : [longer, rest];
      meeting = { head, tail, weight: head.weight + tail.weight };
    }
  }
  if (!meeting) return undefined;
  let whole = meeting.head;
  for (let step = meeting.tail; step.link; step = step.previous!) {
    whole = extend(whole, step.link, graph.weightOf(step.link), step.previous!.vertex);
  }
  return whole;
}
