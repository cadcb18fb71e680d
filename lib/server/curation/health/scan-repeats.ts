import type { Example, HealthFinding } from "@/lib/domain/curation/health-report";
import { findRepeats, vertexBatches } from "./find-repeats";
import type { Scan } from "./scan";
import { edgeExample } from "./scan-edges";
import { Tally } from "./tally";

/** Goes vertex by vertex through the edge index, so that nobody has to remember every edge. */
export async function scanRepeats(
  { db, finder, vertexCollections, signal, advance }: Scan,
  collection: string,
  sources: string[],
): Promise<HealthFinding[]> {
  const tally = new Tally<Example>();
  for (const source of sources) {
    for await (const vertices of vertexBatches(db, source, signal)) {
      for await (const repeats of findRepeats(db, finder, { collection, vertices }, signal))
        for (const { _id, _from, _to } of repeats)
          tally.add(edgeExample({ _id, _from, _to }, vertexCollections), null);
      advance(source, vertices.length);
    }
  }
  return tally.groups.map(({ count, sample }) => ({
    kind: "duplicateEdges",
    collection,
    count,
    cause: "An import or a script probably ran twice, without keys of its own for the edges.",
    examples: sample,
    repairs: [{ kind: "remove-repeats", collection, sources }],
  }));
}
