import { z } from "zod";
import { GRAPH_TYPES, graphSettingsSchema } from "./model";

/** The settings of the graph to make, and what it is a copy of. */
export const copyRequestSchema = z.object({
  source: z.string(),
  ...graphSettingsSchema.shape,
  type: z.enum(GRAPH_TYPES),
  /** Added to each collection's name. */
  suffix: z.string(),
});
export type CopyRequest = z.output<typeof copyRequestSchema>;
