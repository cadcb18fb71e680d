import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Failure } from "@/lib/domain/failure/failure";
import { describeTally, sumOf, type Tally } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import {
  recordSummary,
  removeSummary,
  updateSummary,
  type Summary,
} from "@/lib/server/changes/record-history";

interface Done {
  label: string;
  tallies: Tally[];
  deleted: number;
  /** The collections that were changed. */
  written: string[];
}

const UPDATE_MILLISECONDS = 2000;
const UNDER_WAY = "It is still running, or was killed. More rows than these may be stored.";

function summaryOf({ label, tallies, deleted, written }: Done, unfinished: string | undefined): Summary {
  const lines = tallies.map((tally) => `${tally.collection ?? tally.file}: ${describeTally(tally)}`);
  return {
    kind: "import",
    label: unfinished ? `${label} (not to the end)` : label,
    detail: [...lines, ...(unfinished ? [unfinished] : [])].join("\n"),
    collections: written,
    counts: { created: sumOf(tallies, "created"), edited: sumOf(tallies, "updated"), deleted },
  };
}

/**
 * Runs an import's writes and, however they end, gives the history one entry for them. Returns why they failed.
 * As a killed process can write nothing more, the entry comes first: `work` awaits `announce` before each write.
 */
export async function finishImport(
  db: Connection,
  work: (announce: (collection: string) => Promise<void>) => Promise<void>,
  describe: () => Done,
): Promise<Failure | undefined> {
  const announced = new Set(describe().written);
  let key: string | undefined;
  let saving = Promise.resolve();
  async function save(summary: Summary): Promise<void> {
    if (!key || !(await updateSummary(db, key, summary))) key = await recordSummary(db, summary);
  }
  // What keeps the entry from being written is reported at the end, if it lasts.
  function saveProgress(): Promise<void> {
    const summary = (): Summary => summaryOf({ ...describe(), written: [...announced] }, UNDER_WAY);
    return (saving = saving.then(() => save(summary())).catch(() => undefined));
  }
  function announce(collection: string): Promise<void> {
    if (announced.has(collection)) return saving;
    announced.add(collection);
    return saveProgress();
  }

  if (announced.size > 0) await saveProgress();
  const timer = setInterval(() => void (key && saveProgress()), UPDATE_MILLISECONDS);
  const failure = await work(announce).then(() => undefined, describeFailure);
  clearInterval(timer);
  await saving;
  const done = describe();
  try {
    if (done.written.length > 0) await save(summaryOf(done, failure?.message));
    else if (key) await removeSummary(db, key);
    return failure;
  } catch (error) {
    const { kind, message } = describeFailure(error);
    return failure ?? { kind, message: `The rows are stored, but the history does not say so. ${message}` };
  }
}
