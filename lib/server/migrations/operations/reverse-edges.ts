import { endProblem } from "@/lib/domain/changes/definitions";
import type { MigrationOf } from "@/lib/domain/migrations/migration";
import { withEnds, type Batch, type Operation, type Surroundings } from "./operation";

export function reverseEdges({ collection }: MigrationOf<"reverse-edges">, around: Surroundings): Operation {
  const definition = around.definitions.find((each) => each.collection === collection);
  const fits = (from: string, to: string): boolean =>
    !endProblem(definition, "_from", from) && !endProblem(definition, "_to", to);
  return async (edges) => {
    const done = await around.readMarks(edges.map(({ _id }) => _id));
    const batch: Batch = { fates: [], changes: [], marks: collection };
    for (const document of edges) {
      const ends = { _from: String(document._to), _to: String(document._from) };
      if (done.has(document._id) || ends._from === ends._to) continue;
      if (fits(ends._from, ends._to)) {
        batch.fates.push({ document, after: { ...document, ...ends } });
        batch.changes.push(...(await withEnds(around, document, ends)));
      } else if (!fits(ends._to, ends._from)) {
        batch.fates.push({ document, left: `${ends._to} → ${ends._from} fits the definition neither way` });
      }
    }
    return batch;
  };
}
