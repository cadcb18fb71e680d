"use server";

import * as state from "@/lib/server/inbox/read-state";
import { action } from "./support/action";

export const markRead = action(state.markReadSchema, state.markRead, ["inbox"]);
