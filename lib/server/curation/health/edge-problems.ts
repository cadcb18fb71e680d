import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { allowedAt } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import type { Ends } from "@/lib/domain/curation/health-report";
import type { VertexFinder } from "./vertex-finder";

/** Collection names by end. */
export type Prefixes = Partial<Ends>;

export function missingEndsIn(finder: VertexFinder, edges: Ends[]): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const { _from, _to } of edges) ids.add(_from).add(_to);
  return finder.missingAmong(ids);
}

export function isDangling({ _from, _to }: Ends, missing: ReadonlySet<string>): boolean {
  return missing.has(_from) || missing.has(_to);
}

export function prefixesOf({ _from, _to }: Ends): Ends {
  return { _from: splitId(_from).collection, _to: splitId(_to).collection };
}

export function fitsDefinition({ from, to }: EdgeDefinition, prefixes: Ends): boolean {
  return from.includes(prefixes._from) && to.includes(prefixes._to);
}

/** The prefixes of the missing ends that the definition does not allow. Dangling edges are grouped by these. */
export function wrongPrefixes(
  definition: EdgeDefinition,
  edge: Ends,
  missing: ReadonlySet<string>,
): Prefixes {
  const wrong: Prefixes = {};
  for (const end of END_ATTRIBUTES) {
    const { collection } = splitId(edge[end]);
    if (missing.has(edge[end]) && !allowedAt(definition, end).includes(collection)) wrong[end] = collection;
  }
  return wrong;
}

export function samePrefixes(a: Prefixes, b: Prefixes): boolean {
  return a._from === b._from && a._to === b._to;
}
