import type { Network } from "@/lib/domain/graph/layout/network";
import { withRoom } from "./growing";
import { KeyTable } from "./key-table";

/** A collection's vertices, which are numbered from `first` on. */
export interface VertexRange {
  collection: string;
  first: number;
  keys: KeyTable;
}

/** A whole graph in typed arrays: first all of its vertices, a collection at a time, then its edges. */
export class CompactGraph {
  readonly ranges: VertexRange[] = [];
  edgeCount = 0;
  /** Edges that were left out, as an end of theirs is none of the vertices. */
  dangling = 0;
  private links: Uint32Array;
  private readonly byCollection = new Map<string, VertexRange>();

  constructor(expectedEdges = 0) {
    this.links = new Uint32Array(2 * expectedEdges);
  }

  get size(): number {
    const last = this.ranges.at(-1);
    return last ? last.first + last.keys.size : 0;
  }

  get network(): Network {
    return { size: this.size, links: this.links.subarray(0, 2 * this.edgeCount) };
  }

  /** Add its keys to the table before the next collection is begun. */
  beginCollection(collection: string, expected = 0): KeyTable {
    const range = { collection, first: this.size, keys: new KeyTable(expected) };
    this.ranges.push(range);
    this.byCollection.set(collection, range);
    return range.keys;
  }

  addEdges(edges: readonly (readonly [from: string, to: string])[]): void {
    const links = (this.links = withRoom(this.links, 2 * (this.edgeCount + edges.length)));
    for (const edge of edges) {
      const from = this.numberOf(edge[0]);
      const to = from === -1 ? -1 : this.numberOf(edge[1]);
      if (to === -1) this.dangling++;
      else {
        links[2 * this.edgeCount] = from;
        links[2 * this.edgeCount++ + 1] = to;
      }
    }
  }

  /** -1 for an id that is none of the vertices. */
  numberOf(id: string): number {
    const slash = id.indexOf("/");
    const range = this.byCollection.get(id.slice(0, slash));
    const number = range ? range.keys.find(id, slash + 1) : -1;
    return number === -1 ? -1 : range!.first + number;
  }

  idOf(vertex: number): string {
    const { collection, first, keys } = this.ranges.findLast((range) => range.first <= vertex)!;
    return `${collection}/${keys.keyAt(vertex - first)}`;
  }
}
