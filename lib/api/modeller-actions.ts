"use server";

import { z } from "zod";
import { graphSettingsSchema } from "@/lib/domain/model/model";
import { renameRequestSchema } from "@/lib/domain/model/rename-graph";
import { DOCUMENTS } from "@/lib/domain/wire/topics";
import { createGraph as create } from "@/lib/server/modeller/create-graph";
import { dropGraph as drop } from "@/lib/server/modeller/drop-graph";
import { renameGraph as rename } from "@/lib/server/modeller/rename-graph";
import { truncateCollection as truncate } from "@/lib/server/modeller/truncate-collection";
import { action } from "./support/action";

export const createGraph = action(graphSettingsSchema, create, ["structure"]);

export const dropGraph = action(
  z.object({ graph: z.string(), collections: z.array(z.string()) }),
  (db, { graph, collections }) => drop(db, graph, collections),
  ["structure", ...DOCUMENTS],
);

export const renameGraph = action(renameRequestSchema, rename, ["structure", "saved-items"]);

export const truncateCollection = action(
  z.object({ collection: z.string() }),
  (db, { collection }) => truncate(db, collection),
  DOCUMENTS,
);
