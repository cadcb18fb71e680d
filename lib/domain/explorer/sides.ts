import type { Scope } from "./scope";
import type { Direction, Traversal } from "./traversal";

/** One way of following an edge collection: by its index on `near`, to `far`. */
export interface Side {
  collection: string;
  near: "_from" | "_to";
  far: "_from" | "_to";
}

export function reversed({ collection, near, far }: Side): Side {
  return { collection, near: far, far: near };
}

export function sidesOf(scope: Scope, direction: Direction, along: Traversal["along"] = []): Side[] {
  const own = new Map(along);
  return scope.edgeCollections.flatMap((collection) => {
    const outbound: Side = { collection, near: "_from", far: "_to" };
    const inbound = reversed(outbound);
    const sides = { outbound: [outbound], inbound: [inbound], any: [outbound, inbound], none: [] };
    return sides[own.get(collection) ?? direction];
  });
}
