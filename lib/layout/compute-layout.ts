import { placeAround } from "./force-layout";
import { hierarchicalLayout, radialLayout } from "./level-layouts";
import { type Coordinates, neighboursOf, type Network } from "./network";

export type LayoutKind = "force" | "hierarchical" | "radial";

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
  if (kind === "force") return placeAround(neighbours, fixed);
  const { x, y } =
    kind === "radial"
      ? radialLayout(neighbours, new Set(roots))
      : hierarchicalLayout(neighbours, neighboursOf(network, true), new Set(roots));
  const keep = (kept: Float64Array) => (value: number, vertex: number) =>
    Number.isNaN(kept[vertex]) ? value : kept[vertex]!;
  return { x: x.map(keep(fixed.x)), y: y.map(keep(fixed.y)) };
}
