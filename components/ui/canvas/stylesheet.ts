import type { StylesheetJson } from "cytoscape";
import type { CanvasTheme } from "./use-canvas-theme";

/**
 * Cytoscape paints nothing but the selection box, as its sizes grow with the zoom. It can grab only what is displayed,
 * so the vertex under the pointer and the selected ones, which move with it, are displayed and transparent.
 */
export function stylesheetOf(theme: CanvasTheme): StylesheetJson {
  return [
    { selector: "node, edge", style: { display: "none" } },
    { selector: "edge[line]", style: { "line-style": "data(line)" as "solid" } },
    {
      selector: "node:selected, node.aimed",
      style: { display: "element", opacity: 0, width: 0.01, height: 0.01 },
    },
    { selector: "node.aimed", style: { width: "data(reach)", height: "data(reach)", "z-index": 1 } },
    { selector: ":active", style: { "overlay-opacity": 0 } },
    {
      selector: "core",
      style: {
        "active-bg-opacity": 0,
        "selection-box-color": theme.accent,
        "selection-box-border-color": theme.accentInk,
        "selection-box-opacity": 0.15,
      },
    } as StylesheetJson[number],
  ];
}
