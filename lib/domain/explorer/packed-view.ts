import { z } from "zod";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { MAX_EDGES, MAX_VERTICES } from "./limits";
import { savedViewSchema, type SavedView } from "./saved-view";

/** By collection. A key that is a number is given as its distance from the one before, which compresses well. */
const packedIdsSchema = z.array(z.tuple([z.string(), z.array(z.union([z.number().int(), z.string()]))]));
type PackedIds = z.output<typeof packedIdsSchema>;

const atMost = (most: number): typeof packedIdsSchema =>
  packedIdsSchema.refine((lists) => lists.reduce((sum, [, keys]) => sum + keys.length, 0) <= most);

export const packedViewSchema = savedViewSchema.omit({ groups: true }).extend({
  vertices: atMost(MAX_VERTICES),
  edges: atMost(MAX_EDGES),
  /** These three have an entry for each vertex. Groups count from 1, and 0 is none. */
  x: z.array(z.number()),
  y: z.array(z.number()),
  group: z.array(z.number()),
  openGroups: z.array(z.number()),
});

/** A view in little room, and without its captions. */
export type PackedView = z.output<typeof packedViewSchema>;

const WHOLE_NUMBER = /^(0|[1-9]\d{0,14})$/;

function packIds(ids: string[]): PackedIds {
  return [...groupBy(ids, collectionOf)].map(([collection, some]) => {
    const keys = groupBy(
      some.map((id) => splitId(id).key),
      (key) => WHOLE_NUMBER.test(key),
    );
    const numbers = Float64Array.from(keys.get(true) ?? [], Number).sort();
    const steps = Array.from(numbers, (number, index) => number - (numbers[index - 1] ?? 0));
    return [collection, [...steps, ...(keys.get(false) ?? []).sort()]];
  });
}

function unpackIds(packed: PackedIds): string[] {
  return packed.flatMap(([collection, keys]) => {
    let number = 0;
    return keys.map((key) => `${collection}/${typeof key === "string" ? key : (number += key)}`);
  });
}

export function packView({ groups = [], ...view }: SavedView): PackedView {
  const rows = new Map(view.vertices.map((row) => [row[0], row]));
  const vertices = packIds([...rows.keys()]);
  const order = unpackIds(vertices);
  const numbers = new Map(groups.flatMap(({ members }, index) => members.map((id) => [id, index + 1])));
  return {
    ...view,
    vertices,
    edges: packIds(view.edges),
    x: order.map((id) => rows.get(id)?.[2] ?? 0),
    y: order.map((id) => rows.get(id)?.[3] ?? 0),
    group: order.map((id) => numbers.get(id) ?? 0),
    openGroups: groups.flatMap(({ isOpen }, index) => (isOpen ? index + 1 : [])),
  };
}

/** Each vertex goes by its id. */
export function unpackView({ x, y, group, openGroups, ...packed }: PackedView): SavedView {
  const ids = unpackIds(packed.vertices);
  const open = new Set(openGroups);
  const groups = [...groupBy(ids.keys(), (index) => group[index] ?? 0)]
    .filter(([number]) => number > 0)
    .sort(([a], [b]) => a - b)
    .map(([number, places]) => ({ members: places.map((index) => ids[index]!), isOpen: open.has(number) }));
  return {
    ...packed,
    vertices: ids.map((id, index) => [id, id, x[index] ?? 0, y[index] ?? 0]),
    edges: unpackIds(packed.edges),
    groups,
  };
}

export function withoutEdgeIds(packed: PackedView): PackedView {
  return { ...packed, edges: [], allEdges: true };
}
