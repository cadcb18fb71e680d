import { z } from "zod";

export const coordinateSourceSchema = z.object({
  collection: z.string(),
  /** Two that hold a number each, or one that holds a pair or GeoJSON. */
  attributes: z.array(z.string()).min(1).max(2),
  /** GeoJSON has its own order. */
  longitudeFirst: z.boolean(),
});

/** Where a collection's documents keep their place on Earth. */
export type CoordinateSource = z.output<typeof coordinateSourceSchema>;

export interface SceneMap {
  sources: CoordinateSource[];
  /** The longitude in the map's middle. */
  meridian: number;
  backdrop: Record<"land" | "borders", readonly ArrayLike<number>[]>;
}
