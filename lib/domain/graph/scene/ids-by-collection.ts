import { collectionOf, type Graph } from "./graph";

function grouped(ids: Iterable<string>): [string, string[]][] {
  const groups = new Map<string, string[]>();
  let [prefix, group]: [string | undefined, string[]] = [undefined, []];
  for (const id of ids) {
    // Ids come in long runs of one collection, and there may be 100,000.
    if (prefix === undefined || !id.startsWith(prefix)) {
      const collection = collectionOf(id);
      prefix = `${collection}/`;
      groups.set(collection, (group = groups.get(collection) ?? []));
    }
    group.push(id);
  }
  return [...groups].sort(([a], [b]) => a.localeCompare(b));
}

/** As a legend lists them: the vertex collections by name, then the edge collections. */
export function idsByCollection({ vertices, edges }: Graph): [collection: string, ids: string[]][] {
  return [...grouped(vertices.keys()), ...grouped(edges.keys())];
}
