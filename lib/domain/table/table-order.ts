import { z } from "zod";

const MAX_SORTED = 5;

const sortSchema = z.object({ sort: z.string(), descending: z.boolean() });
export type Sort = z.output<typeof sortSchema>;

export const thenBySchema = z
  .array(sortSchema)
  .max(MAX_SORTED - 1, `A table is sorted by at most ${MAX_SORTED} columns.`);

/** The first column, and those that settle its ties. */
export const orderSchema = sortSchema.extend({
  thenBy: thenBySchema.optional(),
  /** A search that no column sorts has its best matches first. */
  ranked: z.boolean().optional(),
});
export type Order = z.output<typeof orderSchema>;

/** Within one collection, ids have the order of keys. */
export function isByKey({ sort }: Sort): boolean {
  return sort === "_key" || sort === "_id";
}

function chosenIn({ sort, descending, thenBy = [] }: Order): Sort[] {
  return [{ sort, descending }, ...thenBy];
}

/** The attributes that decide the order, and the direction of the key, which settles the remaining ties. */
export function sortsOf(order: Order): { attributes: Sort[]; keyDescending: boolean } {
  const chosen = chosenIn(order);
  const key = chosen.find(isByKey);
  return {
    attributes: key ? chosen.slice(0, chosen.indexOf(key)) : chosen,
    keyDescending: (key ?? order).descending,
  };
}

/** A column's direction, and its place if there are several. */
export function placeInOrder(order: Order, name: string): { descending: boolean; rank?: number } | undefined {
  const chosen = order.ranked ? [] : chosenIn(order);
  const at = chosen.findIndex(({ sort }) => sort === name);
  return chosen[at] && { descending: chosen[at].descending, rank: chosen.length > 1 ? at + 1 : undefined };
}

/** A heading's click goes from ascending to descending to unsorted. `adding` keeps the other columns. */
export function toggledOrder(order: Order, name: string, adding: boolean): Order {
  const current = placeInOrder(order, name);
  // Ascending keys are the order of an unsorted table, which a search replaces by its own.
  const descending = Boolean(current ?? (order.ranked && name === "_key"));
  const own = current?.descending ? [] : [{ sort: name, descending }];
  const kept = adding && !isByKey(order) ? chosenIn(order) : [];
  const sorts = kept.some(({ sort }) => sort === name)
    ? kept.flatMap((one) => (one.sort === name ? own : one))
    : [...kept.filter((one) => !isByKey(one)).slice(0, MAX_SORTED - 1), ...own];
  const [first = { sort: "_key", descending: false }, ...thenBy] = sorts;
  return { ...first, thenBy: thenBy.length > 0 ? thenBy : undefined };
}
