import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { conditionsSchema } from "@/lib/domain/explorer/traversal";
import { expansionSchema } from "@/lib/server/explorer/expand";
import { findVertices } from "@/lib/server/explorer/look-up";

export const POST = route(
  expansionSchema
    .pick({ scope: true, drawn: true, limit: true })
    .extend({ conditions: conditionsSchema, isolated: z.boolean() }),
  findVertices,
);
