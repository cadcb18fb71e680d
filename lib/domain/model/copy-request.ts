import { z } from "zod";

export const copyRequestSchema = z.object({
  source: z.string(),
  name: z.string(),
  type: z.enum(["general", "satellite"]),
  /** Added to each collection's name. */
  suffix: z.string(),
});
export type CopyRequest = z.output<typeof copyRequestSchema>;
