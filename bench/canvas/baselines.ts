// Runs in the browser: the three usual ways to draw a graph, each resolving once its picture is on screen.
import cytoscape, { type Core, type CytoscapeOptions } from "cytoscape";
import fcose from "cytoscape-fcose";
import { DataSet } from "vis-data/peer";
import { Network } from "vis-network/peer";
import { NODE_SIZE } from "@/lib/domain/graph/drawing/picture";
import type { Point } from "@/lib/domain/graph/layout/geometry";

export interface BaselineInput {
  nodes: { id: string; label: string }[];
  edges: { id: string; source: string; target: string }[];
  workerSource: string;
}

cytoscape.use(fcose);

const container = (): HTMLElement => document.querySelector("[data-canvas]") as HTMLElement;

function draw(
  { nodes, edges }: BaselineInput,
  curve: "bezier" | "straight",
  options?: CytoscapeOptions,
): Core {
  return cytoscape({
    container: container(),
    elements: [...nodes, ...edges].map((data) => ({ data })),
    layout: { name: "null" },
    style: [
      {
        selector: "node",
        style: {
          label: "data(label)",
          width: NODE_SIZE,
          height: NODE_SIZE,
          "font-size": 12,
          "text-valign": "bottom",
        },
      },
      { selector: "edge", style: { "curve-style": curve, "target-arrow-shape": "triangle", width: 1.5 } },
    ],
    ...options,
  });
}

function painted(cy: Core): Promise<unknown> {
  const rendered = cy.promiseOn("render");
  cy.forceRender();
  return rendered;
}

const baselines = {
  async fcose(input: BaselineInput): Promise<void> {
    const cy = draw(input, "bezier");
    cy.layout({ name: "fcose", animate: false } as cytoscape.LayoutOptions).run();
    await painted(cy);
  },

  async vis({ nodes, edges }: BaselineInput): Promise<void> {
    const links = edges.map(({ id, source, target }) => ({ id, from: source, to: target, arrows: "to" }));
    const network = new Network(
      container(),
      { nodes: new DataSet(nodes), edges: new DataSet(links) },
      {
        nodes: { shape: "dot" },
        layout: { improvedLayout: false },
        physics: { solver: "forceAtlas2Based", stabilization: { iterations: 1000 } },
      },
    );
    await new Promise((resolve) => network.once("stabilizationIterationsDone", resolve));
    network.setOptions({ physics: false });
    network.redraw();
  },

  async allAtOnce(input: BaselineInput): Promise<void> {
    const worker = new Worker(URL.createObjectURL(new Blob([input.workerSource])));
    worker.postMessage({ nodes: input.nodes, edges: input.edges });
    const positions = await new Promise<Record<string, Point>>(
      (resolve) => (worker.onmessage = ({ data }) => resolve(data)),
    );
    await painted(
      draw(input, "straight", { textureOnViewport: true, layout: { name: "preset", positions } }),
    );
  },
};

export type Baselines = typeof baselines;

Object.assign(window, { baselines });
