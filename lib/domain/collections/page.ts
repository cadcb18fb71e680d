/** Part of a list. Ask with `after: next` for the following part; there is none where `next` is absent. */
export interface Page<Item, Position = string> {
  items: Item[];
  next?: Position;
}

/** From a query by key that asked for one item more than `size`. */
export function pageOf<Item extends { _key: string }>(found: Item[], size: number): Page<Item> {
  return { items: found.slice(0, size), next: found.length > size ? found[size - 1]?._key : undefined };
}
