"use server";

import { after } from "next/server";
import { submissionSchema } from "@/lib/domain/changes/change";
import { touchedBy } from "@/lib/domain/changes/touched-by";
import { pruneIfDue } from "@/lib/server/history/retention";
import { saveWithMoves } from "@/lib/server/live/save-with-moves";
import { action } from "./support/action";

export const saveChanges = action(
  submissionSchema,
  async (db, { changes, restoring, ...details }) => {
    const outcome = await saveWithMoves(db, changes, {
      ...details,
      restoring: restoring && new Set(restoring),
    });
    if (outcome.status === "applied" && outcome.entry) after(() => pruneIfDue(db));
    return outcome;
  },
  touchedBy,
);
