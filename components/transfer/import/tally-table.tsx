import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui";
import { formatNumber } from "@/lib/domain/text/format";
import type { Tally } from "@/lib/domain/transfer/report";
import type { Job } from "@/lib/domain/transfer/wizard/job";

type Count = Exclude<keyof Tally, "file" | "collection" | "ofEnds">;

const DONE: [Count, string][] = [
  ["read", "Rows read"],
  ["created", "Created"],
  ["updated", "Updated"],
  ["ignored", "Ignored"],
  ["rejected", "Rejected"],
  ["dangling", "Dangling"],
];
const FORETOLD: [Count, string][] = [
  ["read", "Rows read"],
  ["created", "New"],
  ["updated", "Changed"],
  ["unchanged", "Unchanged"],
  ["ignored", "Ignored"],
  ["rejected", "Invalid"],
  ["dangling", "Dangling"],
];
/** A restore replaces whole collections, so its rows are neither new nor changed. */
const IN_DUMP: [Count, string][] = [["read", "Documents in the backup"]];

const TONES: Partial<Record<Count, string>> = {
  rejected: "font-semibold text-danger-ink",
  dangling: "font-semibold text-warning-ink",
};

const COLLECTION: Column<Tally> = {
  heading: "Collection",
  rowHeader: true,
  className: "wrap-anywhere",
  cell: ({ collection, file, ofEnds }) => (
    <>
      {collection ?? "As each _id says"}
      {file !== collection && (
        <span className="block text-xs font-normal text-muted">
          {ofEnds ? `from the names in ${file}` : file}
        </span>
      )}
    </>
  ),
};

export function TallyTable({ tallies, job }: { tallies: Tally[]; job: Job }): ReactNode {
  if (tallies.length === 0) return null;
  const dangles = tallies.some(({ dangling }) => dangling > 0);
  const done = DONE.filter(([name]) => name !== "dangling" || dangles);
  const counts = (!job.dryRun ? done : job.kind === "dump" ? IN_DUMP : FORETOLD).map(
    ([name, heading]): Column<Tally> => ({
      heading,
      align: "right",
      cell: (tally) =>
        tally.ofEnds && name !== "created" ? (
          <span className="text-muted">–</span>
        ) : (
          <span className={tally[name] === 0 ? "text-muted" : TONES[name]}>{formatNumber(tally[name])}</span>
        ),
    }),
  );
  return (
    <div className="card overflow-x-auto">
      <Table aria-label="Counts" rows={tallies} columns={[COLLECTION, ...counts]} />
    </div>
  );
}
