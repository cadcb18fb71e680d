// Runs in the browser: the usual way to draw a large graph with Cytoscape.
import cytoscape from "cytoscape";
import { NODE_SIZE } from "@/lib/domain/graph/drawing/picture";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { PeerGraph } from "./force-atlas";

/** Like Edgewise it draws every vertex, one line with arrowheads for each pair, and the captions that can be read. */
async function drawPeer(graph: PeerGraph, workerSource: string): Promise<void> {
  const worker = new Worker(URL.createObjectURL(new Blob([workerSource])));
  worker.postMessage(graph);
  const positions = await new Promise<Record<string, Point>>(
    (resolve) => (worker.onmessage = ({ data }) => resolve(data)),
  );
  const lines = new Map<string, cytoscape.ElementDefinition>();
  for (const { source, target } of graph.edges) {
    const back = lines.get(`${target} ${source}`);
    if (back) back.classes = "two-way";
    else lines.set(`${source} ${target}`, { data: { source, target } });
  }
  const caption = {
    label: "data(label)",
    "font-size": 12,
    "min-zoomed-font-size": 8,
    "text-valign": "bottom",
  } as const;
  const cy = cytoscape({
    container: document.querySelector<HTMLElement>("[data-canvas]"),
    elements: [...graph.nodes.map((data) => ({ data })), ...lines.values()],
    layout: { name: "preset", positions },
    textureOnViewport: true,
    style: [
      { selector: "node", style: { width: NODE_SIZE, height: NODE_SIZE, ...caption } },
      {
        selector: "edge",
        style: { "curve-style": "straight", "target-arrow-shape": "triangle", width: 1.5 },
      },
      { selector: ".two-way", style: { "source-arrow-shape": "triangle" } },
    ],
  });
  const rendered = cy.promiseOn("render");
  cy.forceRender();
  await rendered;
}

export type DrawPeer = typeof drawPeer;

Object.assign(window, { drawPeer });
