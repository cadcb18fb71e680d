import { readFileSync } from "node:fs";
import dagre from "@dagrejs/dagre";
import { test } from "@playwright/test";
import { diagramOf, type Diagram } from "@/lib/domain/model/diagram/diagram";
import { drawDiagram } from "@/lib/domain/model/diagram/draw-diagram";
import { placeNodes } from "@/lib/domain/model/diagram/place-nodes";
import { extentOf, spreadToFill } from "@/lib/domain/model/diagram/spread";
import type { Model } from "@/lib/domain/model/model";
import { countCrossings, type Line } from "@/testing/diagram-measures";
import { lifelikeModel } from "@/testing/lifelike-model";
import { modelIn } from "@/testing/model-fixture";
import { sharedFile } from "@/testing/shared-material";
import { report, timeSideBySide } from "./measure";

/** The canvas in a window of 1440 × 900. */
const FRAME = { width: 860, height: 760 };

function ours(diagram: Diagram): Line[] {
  const positions = placeNodes(diagram, new Map());
  const { links } = drawDiagram(diagram, positions, spreadToFill(extentOf(diagram, positions), FRAME));
  return links.flatMap(({ arrows }) => arrows.map(({ link, points }) => ({ owner: link, points })));
}

/** The same cards, junctions and arrows, along dagre's own routes, with as much room as it wants. */
function dagres({ cards, links }: Diagram): Line[] {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    rankdir: "LR",
    nodesep: 60,
    edgesep: 20,
    ranksep: 110,
  });
  for (const { id } of cards) graph.setNode(id, { width: 120, height: 40 });
  for (const { id, from, to, junction } of links) {
    if (junction) graph.setNode(id, { width: 80, height: 20 });
    const pairs = junction
      ? [...from.map((end) => [end, id]), ...to.map((end) => [id, end])]
      : [[...from, ...to]];
    for (const [source = "", target = ""] of pairs) graph.setEdge(source, target, { owner: id }, id);
  }
  dagre.layout(graph);
  return graph.edges().map((edge) => ({ owner: String(edge.name), points: graph.edge(edge).points }));
}

function sharedModel(name: string): Model | undefined {
  const file = sharedFile(`data/models/${name}.model.json`);
  return file ? modelIn(readFileSync(file)) : undefined;
}

const MODELS = {
  SNB: () => sharedModel("snb"),
  CMDB: () => sharedModel("cmdb"),
  "150 random collections": () => lifelikeModel(150, 1),
};

for (const [name, read] of Object.entries(MODELS)) {
  test(`the diagram of ${name}`, async () => {
    const model = read();
    test.skip(!model, "The model is not there.");
    const diagram = diagramOf(model!);
    const crossings = { ours: countCrossings(ours(diagram)), baseline: countCrossings(dagres(diagram)) };
    report({ what: `${name}: crossings`, unit: "crossings", ...crossings, against: "dagre", atMost: 1 });
    report({
      what: `${name}: layout and routing`,
      ...(await timeSideBySide(
        () => ours(diagram),
        () => dagres(diagram),
        3,
      )),
      against: "dagre",
    });
  });
}
