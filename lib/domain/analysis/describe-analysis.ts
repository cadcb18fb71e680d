import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Analysis, WholeMeasureName } from "./analysis";

/** What was measured, and whatever keeps the result from being whole or exact, in sentences. */
export function describeAnalysis(analysis: Analysis): { measured: string; caveats: string[] } {
  const { vertices, edges, dangling, closed, sampled } = analysis;
  const caveats = [
    dangling > 0 &&
      `${countOf(dangling, "edge")} with a missing end ${dangling === 1 ? "does" : "do"} not count.`,
    closed.length > 0 && `Left out, as you may not read all that they hold or join: ${closed.join(", ")}.`,
    sampled &&
      `This is an estimate, from the shortest paths of a sample of ${formatNumber(sampled)} vertices.`,
  ];
  return {
    measured: `${countOf(vertices, "vertex", "vertices")} and ${countOf(edges, "edge")}`,
    caveats: caveats.filter((caveat) => typeof caveat === "string"),
  };
}

/** Such as "31 communities, and 3,131 vertices on their own". Undefined for a measure that makes no groups. */
export function describeGroups(
  measure: WholeMeasureName,
  { groupCount, distribution }: Analysis,
): string | undefined {
  if (groupCount === undefined) return undefined;
  const alone = distribution.find(({ from }) => from === 1)?.count ?? 0;
  const groups = countOf(groupCount - alone, measure === "components" ? "component" : "community", measure);
  return alone === 0
    ? groups
    : `${groups}, and ${countOf(alone, "vertex on its own", "vertices on their own")}`;
}
