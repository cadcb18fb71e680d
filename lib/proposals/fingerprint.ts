import { createHash } from "node:crypto";
import { stringifyJson } from "@/lib/arango/exact-json";
import { contentOf } from "@/lib/documents/document";
import { editsBetween } from "@/lib/documents/edits";
import type { Step } from "@/lib/documents/plan-changes";

/** Differs whenever the effect does: another edge going with a vertex, say. Others' work that is kept does not count. */
export function fingerprintOf(steps: Pick<Step, "before" | "after">[]): string {
  const effects = steps.map(({ before, after }) => {
    const edits = editsBetween(contentOf(before ?? {}), contentOf(after ?? {}));
    return stringifyJson([before?._id, Boolean(after), edits.map((edit) => stringifyJson(edit)).sort()]);
  });
  return createHash("sha256").update(effects.sort().join("\n")).digest("hex");
}
