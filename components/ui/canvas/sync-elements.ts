import type { Collection, Core, ElementDefinition, SingularElementReturnValue } from "cytoscape";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { Picture, PictureEdge, PictureNode } from "@/lib/domain/graph/drawing/picture";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { iconImage } from "@/lib/domain/graph/style/icons";

type Data = Record<string, string | number | boolean | undefined>;

interface Wanted {
  id: string;
  data: Data;
  classes: string;
  position?: Point;
}

const SCRATCH = "wanted";

function wantedOf(element: PictureNode | PictureEdge, position?: Point): Wanted {
  const { classes = "", icon, ...rest } = element as PictureNode;
  return { id: element.id, classes, position, data: { ...rest, image: icon && iconImage(icon) } };
}

/** Loops, and edges that share both ends with another. The rest are straight, which Cytoscape works out far sooner. */
function curvedAmong(edges: readonly PictureEdge[]): Set<PictureEdge> {
  const pairs = groupBy(edges, ({ source, target }) => [source, target].sort().join("\n"));
  return new Set(
    [...pairs.values()].flatMap((pair) =>
      pair.filter(({ source, target }) => pair.length > 1 || source === target),
    ),
  );
}

function definitionOf(wanted: Wanted): ElementDefinition {
  const { data, classes, position } = wanted;
  // Cytoscape keeps and changes the objects that it is given.
  return {
    data: { ...data },
    classes,
    position: position && { ...position },
    scratch: { [SCRATCH]: wanted },
  };
}

function changesTo(
  element: SingularElementReturnValue,
  wanted: Wanted,
): (() => SingularElementReturnValue) | undefined {
  const had = element.scratch(SCRATCH) as Wanted;
  const names = Object.keys({ ...had.data, ...wanted.data }).filter(
    (name) => had.data[name] !== wanted.data[name],
  );
  const { position } = wanted;
  const at = position && element.position();
  const moved = at && !element.grabbed() && (at.x !== position.x || at.y !== position.y);
  if (names.length === 0 && had.classes === wanted.classes && !moved) return undefined;
  return () => {
    element.scratch(SCRATCH, wanted);
    if (names.length > 0) element.data(Object.fromEntries(names.map((name) => [name, wanted.data[name]])));
    if (had.classes !== wanted.classes) element.classes(wanted.classes);
    if (moved) element.position({ ...position });
    return element;
  };
}

function* slicesOf<T>(items: T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/**
 * Makes Cytoscape's elements match the picture, and yields after each `sliceSize` that it has added, changed or
 * removed. It may be abandoned at any yield.
 */
export function* syncElements(
  cy: Core,
  { nodes, edges }: Picture,
  positions: Positions,
  sliceSize: number,
): Generator<void> {
  // Cytoscape puts off styling and measuring until it paints, where the work of many slices would pile up.
  const settle = (elements: Collection): void => void (sliceSize < Infinity && elements.boundingBox());
  const wanted = new Map<string, Wanted>();
  for (const node of nodes) {
    const position = positions.get(node.id);
    if (position) wanted.set(node.id, wantedOf(node, position));
  }
  const curved = curvedAmong(edges);
  for (const edge of edges) {
    if (!wanted.has(edge.source) || !wanted.has(edge.target)) continue;
    wanted.set(
      edge.id,
      wantedOf(curved.has(edge) ? { ...edge, classes: `${edge.classes ?? ""} curved` } : edge),
    );
  }

  const isStale = (element: SingularElementReturnValue): boolean => {
    const data = wanted.get(element.id())?.data;
    return !data || data.source !== element.data("source") || data.target !== element.data("target");
  };
  const stale = [...cy.edges().toArray(), ...cy.nodes().toArray()] as SingularElementReturnValue[];
  for (const slice of slicesOf(stale.filter(isStale), sliceSize)) {
    cy.collection(slice as never).remove();
    yield;
  }

  const additions: Wanted[] = [];
  const changes: (() => SingularElementReturnValue)[] = [];
  for (const item of wanted.values()) {
    const element = cy.getElementById(item.id);
    const change = element.nonempty() && changesTo(element, item);
    if (change) changes.push(change);
    else if (element.empty()) additions.push(item);
  }
  for (const slice of slicesOf(changes, sliceSize)) {
    const changed = cy.collection();
    cy.batch(() => slice.forEach((change) => changed.merge(change())));
    settle(changed);
    yield;
  }
  for (const slice of slicesOf(additions, sliceSize)) {
    settle(cy.add(slice.map(definitionOf)));
    yield;
  }
}
