import type { Core } from "cytoscape";
import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { syncElements } from "./sync-elements";

/** Each pause costs a repaint, so a small picture is done sooner in one piece. */
const SLICE_SIZE = { small: Infinity, large: 50 };
const TASK_MS = 80;
/** The edges of up to this many selected nodes stand out. */
const MAX_TOUCHING = 3;

function syncSelection(cy: Core, selection: ReadonlySet<string>): void {
  cy.autounselectify(false);
  cy.batch(() => {
    cy.elements(":selected")
      .filter((element) => !selection.has(element.id()))
      .unselect();
    if (selection.size > 0)
      cy.elements()
        .filter((element) => selection.has(element.id()))
        .select();
  });
  cy.autounselectify(true);
  const touched = selection.size <= MAX_TOUCHING ? cy.nodes(":selected").connectedEdges() : cy.collection();
  cy.edges(".touched").difference(touched).removeClass("touched");
  touched.addClass("touched");
}

/** Keeps Cytoscape's elements and selection in step, in short tasks. True once the picture has been painted. */
export function useElements(
  cy: Core | undefined,
  picture: Picture,
  positions: Positions,
  selection: ReadonlySet<string>,
  size: keyof typeof SLICE_SIZE,
): boolean {
  const [painted, setPainted] = useState<{ picture: Picture; positions: Positions }>();
  useEffect(() => {
    if (!cy) return;
    const steps = syncElements(cy, picture, positions, SLICE_SIZE[size]);
    let timer: number | undefined;
    // What the page says of the picture then changes in the same frame as the picture.
    const finish = (): void => queueMicrotask(() => flushSync(() => setPainted({ picture, positions })));
    const work = (): void => {
      const deadline = performance.now() + TASK_MS;
      while (!steps.next().done) {
        if (size === "large" && performance.now() > deadline) return void (timer = window.setTimeout(work));
      }
      syncSelection(cy, selection);
      cy.one("render", finish);
      cy.forceRender();
    };
    if (size === "small") work();
    else timer = window.setTimeout(work);
    return () => {
      clearTimeout(timer);
      cy.off("render", finish);
    };
  }, [cy, picture, positions, selection, size]);
  return painted?.picture === picture && painted.positions === positions;
}
