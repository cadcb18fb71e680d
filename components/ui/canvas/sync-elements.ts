import type { Collection, Core, ElementDefinition, SingularElementReturnValue } from "cytoscape";
import { type Steps } from "@/lib/domain/collections/steps";
import type { Picture, PictureEdge, PictureNode } from "@/lib/domain/graph/drawing/picture";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";

type Data = Record<string, string | number | boolean | undefined>;

interface Wanted {
  id: string;
  data: Data;
  classes: string;
  position?: Point;
}

const SCRATCH = "wanted";
const SLICE = 100;
/**
 * Cytoscape visits each element in each frame, displayed or not. So of a larger picture it holds only the vertices,
 * and of a still larger one only those that are selected or pressed, which it needs for dragging.
 */
const MAX_WITH_EDGES = { nodes: 600, edges: 1200 };
const MAX_NODES = 2000;

function wantedOf(element: PictureNode | PictureEdge, position?: Point): Wanted {
  const { classes = "", ...data } = element;
  return { id: element.id, classes, position, data };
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
  const had = (element.scratch(SCRATCH) as Wanted | undefined) ?? wantedOf({ id: wanted.id });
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

function* inParts<T>(items: T[], work: (part: T[]) => void): Steps {
  for (let start = 0; start < items.length; start += SLICE) {
    work(items.slice(start, start + SLICE));
    yield;
  }
}

/** Cytoscape puts off styling until it paints, where the work of many slices would pile up. */
function settle(elements: Collection): void {
  elements.forEach((element) => void element.visible());
}

/** Makes Cytoscape's elements and selection match the picture's. */
export function* syncElements(
  cy: Core,
  { nodes, edges }: Picture,
  positions: Positions,
  selection: ReadonlySet<string>,
): Steps {
  const wanted = new Map<string, Wanted>();
  for (const node of nodes) {
    const position = positions.get(node.id);
    if (position && (nodes.length <= MAX_NODES || selection.has(node.id)))
      wanted.set(node.id, wantedOf(node, position));
  }
  for (const edge of nodes.length <= MAX_WITH_EDGES.nodes && edges.length <= MAX_WITH_EDGES.edges
    ? edges
    : []) {
    if (wanted.has(edge.source) && wanted.has(edge.target)) wanted.set(edge.id, wantedOf(edge));
  }

  const isStale = (element: SingularElementReturnValue): boolean => {
    if (element.isNode() && element.active()) return false;
    const data = wanted.get(element.id())?.data;
    return !data || data.source !== element.data("source") || data.target !== element.data("target");
  };
  const held = [...cy.edges().toArray(), ...cy.nodes().toArray()] as SingularElementReturnValue[];
  yield* inParts(held.filter(isStale), (part) => cy.collection(part as never).remove());
  yield* inParts([...wanted.values()], (part) => {
    const changed = cy.collection();
    const additions = part.filter(({ id }) => !cy.hasElementWithId(id));
    cy.batch(() => {
      for (const item of part) {
        const change = cy.hasElementWithId(item.id) && changesTo(cy.getElementById(item.id), item);
        if (change) changed.merge(change());
      }
    });
    if (additions.length > 0) changed.merge(cy.add(additions.map(definitionOf)));
    settle(changed);
  });
  yield* syncSelection(cy, selection);
}

function* syncSelection(cy: Core, selection: ReadonlySet<string>): Steps {
  const wrong = cy.elements().filter((element) => element.selected() !== selection.has(element.id()));
  yield* inParts(wrong.toArray(), (part) => {
    cy.autounselectify(false);
    cy.batch(() =>
      part.forEach((element) => void (element.selected() ? element.unselect() : element.select())),
    );
    cy.autounselectify(true);
    settle(cy.collection(part as never));
  });
}
