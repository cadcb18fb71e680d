import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Analysis } from "./analysis";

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
