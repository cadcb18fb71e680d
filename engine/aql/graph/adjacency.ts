import type { Holding } from "../execute/holding";
import { PAUSE, type Work } from "../execute/run";
import type { GraphReader } from "./graph-reader";
import { type Link, STEP_BYTES } from "./path";

/** The links of each vertex that one path search has met, which it may go through many times. */
export class Adjacency {
  private readonly forwards = new Map<string, Link[]>();
  private readonly backwards = new Map<string, Link[]>();

  constructor(
    readonly graph: GraphReader,
    readonly holding: Holding,
  ) {}

  *links(vertex: string, backwards: boolean): Work<Link[]> {
    const { graph, holding } = this;
    const known = backwards ? this.backwards : this.forwards;
    let links = known.get(vertex);
    if (!links) {
      known.set(vertex, (links = []));
      for (const link of graph.links(vertex, backwards)) {
        if (graph.budget.isPauseDue()) yield PAUSE;
        if (!graph.admits(link)) continue;
        links.push(link);
        holding.add(STEP_BYTES);
        if (graph.isWeighted || link.document) holding.addValue(graph.edge(link));
      }
    }
    if (links.length > 100) graph.budget.readClockNext();
    if (graph.budget.isPauseDue()) yield PAUSE;
    return links;
  }
}
