import type { Change, Outcome } from "@/lib/domain/changes/change";
import { splitId } from "@/lib/domain/changes/document";
import { probesOf, type Marks, type Move, type Probe } from "@/lib/domain/live/probes";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges, type WriteOptions } from "@/lib/server/changes/apply-changes";
import { readMarks } from "./read-marks";

/**
 * Saves, and reads the revisions on both sides of the commit, so that the page does not take its own save for
 * someone else's. Without them it merely reloads once more, so a failure to read them fails nothing.
 */
export async function saveWithMoves(
  db: Connection,
  changes: Change[],
  options: Omit<WriteOptions, "alongside">,
): Promise<Outcome & { moves: Move[] }> {
  const read = (probes: Probe[]): Promise<Marks> => readMarks(db, probes).catch(() => ({}));
  let before: Marks = {};
  const outcome = await applyChanges(db, changes, {
    ...options,
    alongside: {
      collections: [],
      async work(_inside, { written }) {
        before = await read(
          probesOf(
            "revision",
            written.map(({ id }) => splitId(id).collection),
          ),
        );
      },
    },
  });
  const probes = outcome.status === "applied" ? (Object.keys(before) as Probe[]) : [];
  const after = await read(probes);
  const moves = probes.flatMap((probe): Move[] => {
    const [from, to] = [before[probe], after[probe]];
    return from && to ? [[probe, from, to]] : [];
  });
  return { ...outcome, moves };
}
