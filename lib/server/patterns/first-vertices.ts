import { legBack } from "@/lib/domain/patterns/legs";
import { stopsAlong } from "@/lib/domain/patterns/model-steps";
import { OutOfRoomError, Room } from "./budget";
import type { Search } from "./matcher";
import { Network } from "./network";
import type { ItemRow } from "./pattern-reader";

/** The vertices of the start node that the narrowest one can be reached from, and perhaps some more. */
async function goBack({ access, pattern, start, reader, roomSize }: Search): Promise<ItemRow[]> {
  let rows = start.candidates[start.narrowest]!.rows!;
  for (let node = start.narrowest; node !== start.node;) {
    const leg = legBack(pattern, node);
    const network = new Network(reader, new Room(roomSize), leg, stopsAlong(access, pattern, leg.step).open);
    const reached = await network.load(rows.map(([id]) => id));
    node = leg.far;
    rows = await reader.verticesAmong(
      node,
      reached.map(({ id }) => id),
    );
  }
  return rows;
}

/** The vertices from which a search starts, each once, and how many there are at most. */
export async function firstVertices(
  search: Search,
): Promise<{ total: number; batches: AsyncIterable<ItemRow[]> | ItemRow[][] }> {
  const { node, narrowest, candidates } = search.start;
  let { rows } = candidates[node]!;
  try {
    if (node !== narrowest) rows = await goBack(search);
  } catch (error) {
    // The narrowest end is a hub. From the other side its edges come in batches.
    if (!(error instanceof OutOfRoomError)) throw error;
  }
  return rows
    ? { total: rows.length, batches: [rows] }
    : { total: candidates[node]!.size, batches: search.reader.vertices(node) };
}
