import type { Scope } from "@/lib/domain/explorer/scope";
import type { Condition } from "@/lib/domain/filter/condition";
import { sameJson } from "@/lib/domain/json/same-json";
import type { Explorer } from "./explorer";

const namesIn = (scope: Scope): string[] => [...scope.vertexCollections, ...scope.edgeCollections];

/** Follows a change to the graph's collections, or to the user's right to read them. What is drawn stays. */
export function changeScope(explorer: Explorer, scope: Scope): void {
  if (sameJson(scope, explorer.scope)) return;
  const { departed } = explorer;
  const { draft, notice, dataVersion } = explorer.state;
  const names = new Set(namesIn(scope));
  const leaving = namesIn(explorer.scope).filter((name) => !names.has(name));
  for (const name of leaving) departed.add(name);
  for (const name of names) departed.delete(name);
  const applicable = (conditions: Condition[]): Condition[] =>
    conditions.filter(({ collection = "" }) => !departed.has(collection));
  explorer.set({
    scope,
    // The form could neither show nor run what names a collection that has left.
    draft: {
      ...draft,
      starts: draft.starts.filter(explorer.canExpand),
      target: explorer.canExpand(draft.target) ? draft.target : "",
      along: draft.along.filter(([name]) => !departed.has(name)),
      vertexFilters: applicable(draft.vertexFilters),
      edgeFilters: applicable(draft.edgeFilters),
      prune: applicable(draft.prune),
    },
    notice: leaving[0]
      ? `No longer in this graph, or closed to you: ${leaving.join(", ")}. What is drawn stays.`
      : notice,
    // The numbers of hidden neighbours are read anew.
    dataVersion: dataVersion + 1,
  });
}
