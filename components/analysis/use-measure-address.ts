import { usePathname, useSearchParams } from "next/navigation";
import { useMemo } from "react";
import { analysisSchema, type AnalysisRequest } from "@/lib/domain/analysis/analysis";

export type Choices = Omit<AnalysisRequest, "graph">;

function requestIn(graph: string, text: string): AnalysisRequest | undefined {
  const search = new URLSearchParams(text);
  const along = search.has("along") ? search.getAll("along") : undefined;
  const top = Number(search.get("top")) || undefined;
  return analysisSchema.safeParse({ ...Object.fromEntries(search), graph, along, top }).data;
}

/** What is measured lives in the address, so that it can be sent on. Undefined until a measure is chosen. */
export function useMeasureAddress(
  graph: string,
): [request: AnalysisRequest | undefined, choose: (change: Partial<Choices>) => void] {
  const [pathname, text] = [usePathname(), useSearchParams().toString()];
  const request = useMemo(() => requestIn(graph, text), [graph, text]);

  function choose(change: Partial<Choices>): void {
    const entries = Object.entries({ ...request, ...change, graph: undefined }).flatMap(([name, value]) =>
      [value ?? []].flat().map((each) => [name, String(each)]),
    );
    history.replaceState(null, "", `${pathname}?${new URLSearchParams(entries)}`);
  }

  return [request, choose];
}
