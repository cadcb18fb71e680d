import { collectionOf, type Finding } from "@/lib/domain/graph/scene/graph";
import { formatNumber } from "@/lib/domain/text/format";
import type { Scope } from "./scope";

const MAX_NAMED = 3;

/** The collections of these ids that are not the scope's, or undefined if there are none. */
export function outsideOf(scope: Scope, ids: Iterable<string>): string[] | undefined {
  const names = new Set<string>();
  for (const id of ids) names.add(collectionOf(id));
  for (const name of scope.vertexCollections) names.delete(name);
  return names.size > 0 ? [...names].sort() : undefined;
}

function named(names: string[]): string {
  const more = names.length > MAX_NAMED ? [`${formatNumber(names.length - MAX_NAMED)} more`] : [];
  return new Intl.ListFormat("en").format([...names.slice(0, MAX_NAMED).map((name) => `“${name}”`), ...more]);
}

/** Says which edges a finding lacks, other than for a limit that the user chose. */
export function leftOutNote(
  { whole }: Scope,
  { outside, hubs }: Pick<Finding, "outside" | "hubs">,
): string | undefined {
  const kind = outside?.length === 1 ? "is not a vertex collection" : "are not vertex collections";
  const notes = [
    outside &&
      `Edges that lead to ${named(outside)} are left out: ${outside.length === 1 ? "it" : "they"} ${kind} of this graph${whole ? "" : " that you may read"}.`,
    hubs &&
      `Edges between hubs may be missing at ${named(hubs)}, where there are too many to read at once. “Show all edges” in the Search menu reads them all.`,
  ];
  return notes.filter(Boolean).join(" ") || undefined;
}

/** Says why the query that is shown does not give what is drawn. */
export function walkedNote({
  isWalked,
  walkedFor,
  outside,
}: Pick<Finding, "isWalked" | "walkedFor" | "outside">): string | undefined {
  if (!isWalked) return undefined;
  if (walkedFor && !outside) {
    const filtered = walkedFor === "filters" ? ", and may miss a long detour" : "";
    return `The explorer found these routes by walking the graph itself. In the console, this query counts each parallel edge as another path${filtered}.`;
  }
  const cause = outside
    ? `In the console, this query fails at the edges that lead to ${named(outside)}.`
    : "In the console, edges that lead nowhere can make this query fail or miss paths.";
  return `The explorer found what is drawn by walking the graph itself. ${cause}`;
}
