"use server";

import { z } from "zod";
import { graphSettingsSchema } from "@/lib/domain/model/model";
import { renameRequestSchema } from "@/lib/domain/model/rename-graph";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { createGraph as create } from "@/lib/server/modeller/create-graph";
import { dropGraph as drop } from "@/lib/server/modeller/drop-graph";
import { renameGraph as rename } from "@/lib/server/modeller/rename-graph";
import { truncateRecorded } from "@/lib/server/modeller/truncate-collection";
import { action } from "./support/action";

export const createGraph = action(graphSettingsSchema, create, ["structure", "history"]);

export const dropGraph = action(
  z.object({ graph: z.string(), collections: z.array(z.string()) }),
  (db, { graph, collections }) => drop(db, graph, collections),
  ["structure", ...RECORDED_WRITES],
);

export const renameGraph = action(renameRequestSchema, rename, ["structure", "saved-items", "history"]);

export const truncateCollection = action(
  z.object({ collection: z.string() }),
  (db, { collection }) => truncateRecorded(db, collection),
  RECORDED_WRITES,
);
