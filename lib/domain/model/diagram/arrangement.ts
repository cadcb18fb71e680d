import { z } from "zod";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { Area } from "./diagram";

export const MAX_AREA_NAME = 60;

export const placesSchema = z.array(z.tuple([z.string(), z.object({ x: z.number(), y: z.number() })]));
export const areasSchema = z.array(z.object({ name: z.string(), collections: z.array(z.string()) }));

/** Where a graph's cards and junctions are, and how they are grouped. */
export interface Arrangement {
  positions: ReadonlyMap<string, Point>;
  areas: Area[];
}

/** Names only what it changes, so that it leaves other people's moves alone. */
export const rearrangementSchema = z.object({
  places: placesSchema.optional(),
  areas: areasSchema.optional(),
});
export type Rearrangement = z.output<typeof rearrangementSchema>;

/** The change that takes `change` back. */
export function inverseOfRearrangement(
  { positions, areas }: Arrangement,
  change: Rearrangement,
): Rearrangement {
  return {
    places: change.places?.flatMap(([id]): [string, Point][] =>
      positions.has(id) ? [[id, positions.get(id)!]] : [],
    ),
    areas: change.areas && areas,
  };
}
