import type { CollectionModel, Model } from "../model";

interface DiagramNode {
  /** The collection's name: a vertex collection or, for a junction, an edge collection. */
  id: string;
  junction: boolean;
}

export interface DiagramArrow {
  id: string;
  source: string;
  target: string;
  /** The edge collection whose definition it draws. */
  collection: string;
  /** `whole` is a definition by itself; the others lead into and out of a junction. */
  part: "whole" | "into" | "out";
}

export interface Diagram {
  nodes: DiagramNode[];
  arrows: DiagramArrow[];
}

function hasJunction({ from, to }: CollectionModel): boolean {
  return from.length > 1 || to.length > 1;
}

function arrowsOf(definition: CollectionModel): DiagramArrow[] {
  const { name: collection, from, to } = definition;
  // No name holds a slash, so these ids cannot meet a node's.
  const arrow = (source: string, target: string, part: DiagramArrow["part"]): DiagramArrow => ({
    id: [collection, source, target].join("/"),
    source,
    target,
    collection,
    part,
  });
  if (!hasJunction(definition))
    return from.flatMap((source) => to.map((target) => arrow(source, target, "whole")));
  return [
    ...from.map((source) => arrow(source, collection, "into")),
    ...to.map((target) => arrow(collection, target, "out")),
  ];
}

/** A definition allows every source with every target, so one with several runs them all through one junction. */
export function diagramOf({ collections }: Model): Diagram {
  return {
    nodes: collections
      .filter((collection) => collection.type === "document" || hasJunction(collection))
      .map(({ name, type }) => ({ id: name, junction: type === "edge" })),
    arrows: collections.flatMap(arrowsOf),
  };
}
