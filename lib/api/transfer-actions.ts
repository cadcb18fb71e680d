"use server";

import { z } from "zod";
import * as copies from "@/lib/server/transfer/dump/safety-copies";
import { action } from "./support/action";
import { safetyFolder } from "./support/settings";

export const deleteSafetyCopy = action(
  z.object({ id: z.string() }),
  (db, { id }) => copies.deleteSafetyCopy(db, safetyFolder(), id),
  ["structure"],
);
