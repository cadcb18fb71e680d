import type { StylesheetJson } from "cytoscape";
import { EDGE_WIDTH, NODE_SIZE } from "@/lib/domain/graph/drawing/picture";
import type { CanvasTheme } from "./use-canvas-theme";

function nodeRules(theme: CanvasTheme): StylesheetJson {
  return [
    {
      selector: "node",
      style: { width: NODE_SIZE, height: NODE_SIZE, "background-color": theme.muted },
    },
    { selector: "node[color]", style: { "background-color": "data(color)" } },
    { selector: "node[size]", style: { width: "data(size)", height: "data(size)" } },
    {
      selector: "node[image]",
      style: { "background-image": "data(image)", "background-fit": "contain", "background-clip": "none" },
    },
    {
      selector: "node.start",
      style: { "outline-width": 2, "outline-offset": 7, "outline-color": theme.accentInk },
    },
    { selector: "node.pinned", style: { "border-width": 2.5, "border-color": theme.ink } },
  ];
}

function edgeRules(theme: CanvasTheme): StylesheetJson {
  return [
    {
      selector: "edge",
      style: {
        width: EDGE_WIDTH,
        "curve-style": "straight",
        "target-arrow-shape": "triangle",
        "target-distance-from-node": 2,
        "arrow-scale": 0.9,
        "line-color": theme.muted,
        "target-arrow-color": theme.muted,
      },
    },
    { selector: "edge.curved", style: { "curve-style": "bezier", "control-point-step-size": 36 } },
    { selector: "edge:loop", style: { "loop-direction": "0deg", "loop-sweep": "-50deg" } },
    { selector: "edge[color]", style: { "line-color": "data(color)", "target-arrow-color": "data(color)" } },
    { selector: "edge[width]", style: { width: "data(width)" } },
    { selector: 'edge[line = "dashed"]', style: { "line-style": "dashed" } },
    { selector: 'edge[line = "dotted"]', style: { "line-style": "dotted" } },
    {
      selector: "edge.two-way",
      style: {
        "source-arrow-shape": "triangle",
        "source-distance-from-node": 2,
        "source-arrow-color": theme.muted,
      },
    },
    { selector: "edge.two-way[color]", style: { "source-arrow-color": "data(color)" } },
    {
      selector: "edge[label]",
      style: {
        label: "data(label)",
        color: theme.muted,
        "font-family": theme.font,
        "font-size": 10,
        "min-zoomed-font-size": 6 * devicePixelRatio,
        "text-rotation": "autorotate",
        "text-background-color": theme.canvas,
        "text-background-opacity": 1,
        "text-background-padding": "2px",
        "text-events": "yes",
      },
    },
  ];
}

function lineColor(color: string): Record<string, string> {
  return { "line-color": color, "target-arrow-color": color, "source-arrow-color": color };
}

function halo(color: string, opacity: number): Record<string, string | number> {
  return {
    "underlay-color": color,
    "underlay-opacity": opacity,
    "underlay-padding": 8,
    "underlay-shape": "ellipse",
  };
}

/** Among many edges, those of the selected vertex are hard to follow without this. */
function touchedRule(theme: CanvasTheme): StylesheetJson[number] {
  return { selector: "edge.touched", style: { ...lineColor(theme.accentInk), "z-index": 1 } };
}

function stateRules(theme: CanvasTheme): StylesheetJson {
  return [
    { selector: ":active", style: { "overlay-opacity": 0 } },
    { selector: ".faded", style: { opacity: 0.22 } },
    { selector: "edge.marked", style: { ...lineColor(theme.accentInk), width: 3, "z-index": 2 } },
    { selector: "node:selected", style: { ...halo(theme.accentInk, 0.45), opacity: 1 } },
    {
      selector: "edge:selected",
      style: {
        ...lineColor(theme.accentInk),
        ...halo(theme.accentInk, 0.2),
        "underlay-padding": 4,
        color: theme.accentInk,
        opacity: 1,
        "z-index": 3,
      },
    },
    { selector: "node.connectable", style: halo(theme.success, 0.5) },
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

/** Cytoscape spends time on each property of each element, so a property is set only where it has an effect. */
export function stylesheetOf(theme: CanvasTheme): StylesheetJson {
  return [...nodeRules(theme), ...edgeRules(theme), touchedRule(theme), ...stateRules(theme)];
}
