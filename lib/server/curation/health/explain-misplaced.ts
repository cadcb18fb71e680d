import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { Ends, HealthFinding } from "@/lib/domain/curation/health-report";
import type { Repair } from "@/lib/domain/curation/repair";
import { fitsDefinition } from "./edge-problems";
import type { VertexFinder } from "./vertex-finder";

export async function explainMisplaced(
  finder: VertexFinder,
  definition: EdgeDefinition,
  scope: Ends | undefined,
): Promise<Pick<HealthFinding, "cause" | "repairs">> {
  if (!scope) return { cause: "These join many further pairs of collections.", repairs: [] };
  const { collection, from, to } = definition;
  const facts = `These run from ${scope._from} to ${scope._to}, but ${collection} is defined from ${from.join(" or ")} to ${to.join(" or ")}.`;
  for (const name of [scope._from, scope._to]) {
    if ((await finder.stateOf(name)) === "closed")
      return { cause: `${facts} You may not read ${name}, so some may be dangling instead.`, repairs: [] };
  }
  const repairs: Repair[] = [
    { kind: "widen", collection, scope },
    { kind: "delete-misplaced", collection, scope },
  ];
  return fitsDefinition(definition, { _from: scope._to, _to: scope._from })
    ? {
        cause: `${facts} Their ends were probably swapped.`,
        repairs: [{ kind: "reverse", collection, scope }, ...repairs],
      }
    : { cause: facts, repairs };
}
