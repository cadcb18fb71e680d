import type { Collection, Core, ElementDefinition, SingularElementReturnValue } from "cytoscape";
import type { Point, Positions } from "@/lib/drawing/geometry";
import type { Picture, PictureEdge, PictureNode } from "@/lib/drawing/picture";
import { iconImage } from "@/lib/style/icons";

type Data = Record<string, string | number | boolean | undefined>;

interface Wanted {
  id: string;
  data: Data;
  classes: string;
  position?: Point;
}

/** How many elements are added, changed or removed between two chances for the page to respond. */
const SLICE = 50;
const SCRATCH = "wanted";

function wantedOf(element: PictureNode | PictureEdge, position?: Point): Wanted {
  const { classes = "", data, icon, ...rest } = element as PictureNode;
  return { id: element.id, classes, position, data: { ...data, ...rest, image: icon && iconImage(icon) } };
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

/** Cytoscape puts off styling and measuring until it paints, where the work of many slices would pile up. */
function settle(elements: Collection): void {
  elements.boundingBox();
}

function* slicesOf<T>(items: T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += SLICE) yield items.slice(start, start + SLICE);
}

/** Makes Cytoscape's elements match the picture, yielding after each slice. It may be abandoned at any yield. */
export function* syncElements(cy: Core, { nodes, edges }: Picture, positions: Positions): Generator<void> {
  const wanted = new Map<string, Wanted>();
  for (const node of nodes) {
    const position = positions.get(node.id);
    if (position) wanted.set(node.id, wantedOf(node, position));
  }
  for (const edge of edges) {
    if (wanted.has(edge.source) && wanted.has(edge.target)) wanted.set(edge.id, wantedOf(edge));
  }

  const isStale = (element: SingularElementReturnValue): boolean => {
    const data = wanted.get(element.id())?.data;
    return !data || data.source !== element.data("source") || data.target !== element.data("target");
  };
  const stale = [...cy.edges().toArray(), ...cy.nodes().toArray()] as SingularElementReturnValue[];
  for (const slice of slicesOf(stale.filter(isStale))) {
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
  for (const slice of slicesOf(changes)) {
    const changed = cy.collection();
    cy.batch(() => slice.forEach((change) => changed.merge(change())));
    settle(changed);
    yield;
  }
  for (const slice of slicesOf(additions)) {
    settle(cy.add(slice.map(definitionOf)));
    yield;
  }
}
