"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { graphSettingsSchema } from "@/lib/domain/model/model";
import { createGraph as create } from "@/lib/server/modeller/create-graph";
import { dropGraph as drop } from "@/lib/server/modeller/drop-graph";
import { truncateCollection as truncate } from "@/lib/server/modeller/truncate-collection";

export const createGraph = action(graphSettingsSchema, create);

export const dropGraph = action(
  z.object({ graph: z.string(), collections: z.array(z.string()) }),
  (db, { graph, collections }) => drop(db, graph, collections),
);

export const truncateCollection = action(z.object({ collection: z.string() }), (db, { collection }) =>
  truncate(db, collection),
);
