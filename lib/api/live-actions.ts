"use server";

import { z } from "zod";
import * as presence from "@/lib/server/live/presence";
import { action } from "./support/action";

export const addPresence = action(z.object({}), presence.addPresence, ["users"]);
