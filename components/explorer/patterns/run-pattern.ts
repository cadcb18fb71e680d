import { askParameters } from "@/components/patterns/saved/ask-parameters";
import type { NamedPattern } from "@/components/patterns/saved/pattern-buttons";
import { callRoute } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";
import type { Explorer } from "../state/explorer";
import { addRows } from "../state/grow";
import { select } from "../state/select";

const MAX_ADDED = 500;

/** Asks for a pattern's parameters, then adds its matches to what is drawn and selects them. */
export async function runPattern(explorer: Explorer, { name, pattern: saved }: NamedPattern): Promise<void> {
  const pattern = await askParameters(name, saved);
  if (!pattern) return;
  await explorer.work("Searching…", async (signal) => {
    const { shown, matches, cut, closed } = await callRoute(
      explorer.database,
      "patterns/find",
      { graph: explorer.scope.graph, pattern: { ...pattern, view: { kind: "picture" } }, limit: MAX_ADDED },
      { signal },
    );
    if (shown.kind !== "picture") return;
    await addRows(explorer, shown, signal);
    if (matches > 0)
      select(
        explorer,
        shown.vertices.map(([id]) => id),
      );
    const notes = [
      `“${name}” has ${cut ? "at least " : ""}${matches === 0 && !cut ? "no match" : countOf(matches, "match", "matches")}.`,
      cut && `The search ran out of ${cut}.`,
      shown.hasMore && "Only the first are drawn.",
      (cut || shown.hasMore) && "The Patterns page can go further.",
      closed.length > 0 && `Ways through ${closed.join(" and ")} are closed to you.`,
    ];
    explorer.set({ notice: notes.filter(Boolean).join(" ") });
  });
}
