import { useMemo } from "react";
import type { CanvasRules } from "@/components/ui/canvas/stylesheet";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import { shorten } from "@/lib/domain/graph/drawing/shorten";
import { cycle } from "@/lib/domain/graph/style/collection-look";
import type { Diagram } from "@/lib/domain/model/diagram/diagram";
import { useDraft } from "../draft/draft-context";
import { useDraftLook } from "../draft/use-draft-look";

const NODE_SIZE = 44;
const MAX_LABEL = 24;
const PILL = { padding: 22, perCharacter: 6.6, height: 24 };
/** Where a node's loops point, in turn, clear of its caption. */
const LOOP_DIRECTIONS = [0, 60, -60].map((degrees) => `${degrees}deg`);
const RESHAPING = [
  "create-collection",
  "add-vertex-collection",
  "add-definition",
  "replace-definition",
  "rename-collection",
];

export const DIAGRAM_RULES: CanvasRules = (theme) => [
  { selector: "node", style: { "font-size": 13, "font-weight": 600, "text-margin-y": 9 } },
  {
    selector: "node.drafted",
    style: {
      "outline-width": 1.5,
      "outline-offset": 5,
      "outline-style": "dashed",
      "outline-color": theme.accentInk,
    },
  },
  {
    selector: "edge",
    style: {
      "font-size": 12,
      "font-weight": 500,
      color: theme.ink,
      "control-point-step-size": 52,
      "arrow-scale": 1.1,
    },
  },
  {
    selector: "edge[loop]",
    style: {
      "loop-direction": "data(loop)",
      "text-rotation": "none",
      "text-margin-y": -9,
      "control-point-step-size": 46,
    },
  },
  { selector: "edge.into", style: { "target-arrow-shape": "vee" } },
  {
    selector: "node.junction",
    style: {
      shape: "round-rectangle",
      width: "data(pill)",
      height: PILL.height,
      "background-color": theme.surface,
      "border-width": 1.5,
      "border-color": "data(color)",
      "font-size": 12,
      "font-weight": 500,
      "text-valign": "center",
      "text-margin-y": 0,
      "text-outline-width": 0,
      "text-max-width": "240px",
    },
  },
  { selector: "node.junction.drafted", style: { "outline-width": 0, "border-style": "dashed" } },
  {
    selector: "node.junction.chosen",
    style: { "border-color": theme.accentInk, "background-color": theme.accentSoft },
  },
];

/** What the draft adds or reshapes is drawn dashed. */
export function usePicture({ nodes, arrows }: Diagram, selected: string | undefined): Picture {
  const { steps } = useDraft();
  const lookOf = useDraftLook();
  return useMemo(() => {
    const isDrafted = (name: string): boolean =>
      steps.some(({ kind, collection }) => collection === name && RESHAPING.includes(kind));
    const loopsOf = (node: string): string[] =>
      arrows.filter(({ source, target }) => source === node && target === node).map(({ id }) => id);
    return {
      nodes: nodes.map(({ id, junction }) => {
        const { color, icon } = lookOf(id);
        const label = shorten(id, MAX_LABEL);
        const classes = [junction && "junction", isDrafted(id) && "drafted", id === selected && "chosen"]
          .filter(Boolean)
          .join(" ");
        const pill = PILL.padding + label.length * PILL.perCharacter;
        return { id, label, color, classes, ...(junction ? { data: { pill } } : { icon, size: NODE_SIZE }) };
      }),
      edges: arrows.map(({ id, source, target, collection, part }) => ({
        id,
        source,
        target,
        color: lookOf(collection).color,
        width: 2,
        classes: part,
        data: source === target ? { loop: cycle(LOOP_DIRECTIONS, loopsOf(source).indexOf(id)) } : undefined,
        line: isDrafted(collection) ? "dashed" : undefined,
        label: part === "whole" ? shorten(collection, MAX_LABEL) : undefined,
      })),
    };
  }, [nodes, arrows, selected, steps, lookOf]);
}
