import type { Answer } from "@/lib/domain/patterns/answer";
import { matchedNodes, type Pattern } from "@/lib/domain/patterns/pattern";
import type { Room } from "./budget";
import type { Match } from "./each-match";

/** Counts the matches, and the different vertices and edges in them. */
export class Tally {
  matches = 0;
  private readonly nodes: number[];
  private readonly ids: { vertices: Set<string>; edges: Set<string> }[];

  constructor(
    pattern: Pattern,
    private readonly room: Room,
  ) {
    this.nodes = matchedNodes(pattern);
    this.ids = pattern.nodes.map(() => ({ vertices: new Set(), edges: new Set() }));
  }

  get found(): Answer["found"] {
    return this.ids.map(({ vertices, edges }) => ({ vertices: vertices.size, edges: edges.size }));
  }

  add({ hits, links }: Match): void {
    this.matches++;
    // The marks spare a look-up for each match. The ids are kept too, as a large search reads a vertex anew.
    for (const node of this.nodes) {
      const hit = hits[node]!;
      if (!hit.isTallied) this.keep(this.ids[node]!.vertices, hit.id);
      hit.isTallied = true;
      const link = links[node];
      if (!link?.reach.edges) continue;
      const tallied = (link.reach.tallied ??= new Uint8Array(link.reach.ends.length));
      if (!tallied[link.at])
        for (const { id } of link.reach.edges[link.at]!) this.keep(this.ids[node]!.edges, id);
      tallied[link.at] = 1;
    }
  }

  private keep(ids: Set<string>, id: string): void {
    if (ids.size < ids.add(id).size) this.room.take(1);
  }
}
