import { createHash } from "node:crypto";
import { contentOf } from "@/lib/domain/changes/document";
import { editsBetween } from "@/lib/domain/changes/edits";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Step } from "@/lib/server/changes/plan-changes";

/** Differs whenever the effect does: another edge going with a vertex, say. Others' work that is kept does not count. */
export function fingerprintOf(steps: Pick<Step, "before" | "after">[]): string {
  const effects = steps.map(({ before, after }) => {
    const edits = editsBetween(contentOf(before ?? {}), contentOf(after ?? {}));
    return stringifyJson([before?._id, Boolean(after), edits.map((edit) => stringifyJson(edit)).sort()]);
  });
  return createHash("sha256").update(effects.sort().join("\n")).digest("hex");
}
