"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { createGraph as create } from "@/lib/model/create-graph";
import { dropGraph as drop } from "@/lib/model/drop-graph";
import { graphSettingsSchema } from "@/lib/model/model";
import { truncateCollection as truncate } from "@/lib/model/truncate-collection";

export const createGraph = action(graphSettingsSchema, create);

export const dropGraph = action(
  z.object({ graph: z.string(), collections: z.array(z.string()) }),
  (db, { graph, collections }) => drop(db, graph, collections),
);

export const truncateCollection = action(z.object({ collection: z.string() }), (db, { collection }) =>
  truncate(db, collection),
);
