import { z } from "zod";
import { route } from "@/app/_server/route";
import { expansionSchema } from "@/lib/traversal/expand";
import { findVertices } from "@/lib/traversal/look-up";
import { conditionsSchema } from "@/lib/traversal/traversal";

export const POST = route(
  expansionSchema
    .pick({ scope: true, drawn: true, limit: true })
    .extend({ conditions: conditionsSchema, isolated: z.boolean() }),
  findVertices,
);
