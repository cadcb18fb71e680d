import { z } from "zod";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";

/** Its documents are the graphs' definitions. */
export const GRAPHS_COLLECTION = "_graphs";
export const STRUCTURE_ENDING = ".structure.json";

/** What a dump says of one collection, in the file that ends in STRUCTURE_ENDING. */
export interface Structure {
  parameters: JsonObject & { name: string };
  indexes: JsonObject[];
}

export const structureSchema: z.ZodType<Structure> = z.object({
  parameters: z.custom<Structure["parameters"]>(
    (value) => typeof (value as JsonObject | null)?.name === "string",
  ),
  indexes: z.array(jsonObjectSchema),
});
