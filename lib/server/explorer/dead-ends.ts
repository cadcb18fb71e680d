import { outsideOf } from "@/lib/domain/explorer/left-out";
import { reversed, sidesOf, type Side } from "@/lib/domain/explorer/sides";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import type { FoundPath } from "@/lib/domain/graph/scene/graph";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readSides, type Search } from "./read-sides";

const MOST_EDGES = 1000;
const MOST_HOPS = 10;

/**
 * The missing collections that edges lead to around found paths. A search that succeeds does not say
 * which such edges it passed.
 */
export async function deadEndsNear(
  search: Search,
  { starts, target, direction, along }: Traversal,
  paths: FoundPath[],
): Promise<string[] | undefined> {
  const onward = sidesOf(search.scope, direction, along);
  let room = MOST_EDGES;
  async function step(sides: Side[], ids: string[]): Promise<string[]> {
    const lists = await readSides<string>(
      search,
      sides,
      (writer, { collection, near, far }) =>
        `FOR e IN ${writer.bind("@edges", collection)} FILTER e.${near} IN ${writer.bind("ids", ids)} LIMIT ${room} RETURN e.${far}`,
    );
    return lists.flat();
  }
  const beforeTarget = await step(onward.map(reversed), [target]);
  let level = [...new Set([...starts, ...paths.flatMap(({ vertices }) => vertices.slice(0, -1))])];
  const met = new Set([...level, target]);
  const hops = Math.min(paths.at(-1)?.edges.length ?? Infinity, MOST_HOPS);
  for (let hop = 0; hop < hops && level.length > 0 && room > 0; hop++) {
    const ends = await step(onward, level);
    room -= ends.length;
    level = ends.filter((id) => !met.has(id) && met.add(id));
  }
  const outside = outsideOf(search.scope, [...met, ...beforeTarget]);
  if (!outside) return undefined;
  const existing = new Set((await listCollections(search.db)).map(({ name }) => name));
  const missing = outside.filter((name) => !existing.has(name));
  return missing.length > 0 ? missing : undefined;
}
