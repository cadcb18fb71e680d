import { placeAround } from "./force-layout";
import { hierarchicalLayout, radialLayout } from "./level-layouts";
import { edgeCountsOf, neighboursOf, type Coordinates, type Network } from "./network";

export type LayoutKind = "force" | "hierarchical" | "left-to-right" | "radial";

export interface LayoutRequest {
  kind: LayoutKind;
  network: Network;
  /** Where vertices must stay; NaN for those to place. */
  fixed: Coordinates;
  /** The top of a hierarchy, or the middle of the rings. */
  roots: number[];
}

export function computeLayout({ kind, network, fixed, roots }: LayoutRequest): Coordinates {
  const neighbours = neighboursOf(network);
  if (kind === "force") return placeAround(neighbours, fixed, edgeCountsOf(network));
  const { x, y } =
    kind === "radial"
      ? radialLayout(neighbours, new Set(roots))
      : hierarchicalLayout(neighbours, neighboursOf(network, true), new Set(roots));
  const keep = (kept: Float64Array) => (value: number, vertex: number) =>
    Number.isNaN(kept[vertex]) ? value : kept[vertex]!;
  const [across, down] =
    kind === "left-to-right" ? [y.map((value) => value * 1.1), x.map((value) => value * 0.85)] : [x, y];
  return { x: across.map(keep(fixed.x)), y: down.map(keep(fixed.y)) };
}
