"use server";

import { after } from "next/server";
import { submissionSchema } from "@/lib/domain/changes/change";
import { touchedBy } from "@/lib/domain/changes/touched-by";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { pruneIfDue } from "@/lib/server/history/retention";
import { action } from "./support/action";

export const saveChanges = action(
  submissionSchema,
  async (db, { changes, restoring, ...details }) => {
    const outcome = await applyChanges(db, changes, {
      ...details,
      restoring: restoring && new Set(restoring),
    });
    if (outcome.status === "applied" && outcome.entry) after(() => pruneIfDue(db));
    return outcome;
  },
  touchedBy,
);
