import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Failure } from "@/lib/domain/failure/failure";
import { describeTally, sumOf, type Tally } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import { recordSummary } from "@/lib/server/changes/record-history";

interface Done {
  label: string;
  tallies: Tally[];
  deleted: number;
  /** The collections that were changed. */
  written: string[];
}

/** Runs an import's writes and, however they end, gives the history one entry for them. Returns why they failed. */
export async function finishImport(
  db: Connection,
  work: () => Promise<void>,
  describe: () => Done,
): Promise<Failure | undefined> {
  const failure = await work().then(() => undefined, describeFailure);
  const { label, tallies, deleted, written } = describe();
  if (written.length === 0) return failure;
  const lines = tallies.map((tally) => `${tally.collection ?? tally.file}: ${describeTally(tally)}`);
  try {
    await recordSummary(db, {
      kind: "import",
      label: failure ? `${label} (not to the end)` : label,
      detail: [...lines, ...(failure ? [failure.message] : [])].join("\n"),
      collections: written,
      counts: { created: sumOf(tallies, "created"), edited: sumOf(tallies, "updated"), deleted },
    });
    return failure;
  } catch (error) {
    const { kind, message } = describeFailure(error);
    return (
      failure ?? { kind, message: `The rows are stored, but the history has no entry for them. ${message}` }
    );
  }
}
