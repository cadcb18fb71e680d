import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui";
import { formatNumber } from "@/lib/domain/text/format";
import type { Tally } from "@/lib/domain/transfer/report";

type Count = Exclude<keyof Tally, "file" | "collection">;

const DONE: [Count, string][] = [
  ["read", "Rows read"],
  ["created", "Created"],
  ["updated", "Updated"],
  ["ignored", "Ignored"],
  ["rejected", "Rejected"],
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
const TONES: Partial<Record<Count, string>> = {
  rejected: "font-semibold text-danger-ink",
  dangling: "font-semibold text-warning-ink",
};

const COLLECTION: Column<Tally> = {
  heading: "Collection",
  rowHeader: true,
  className: "wrap-anywhere",
  cell: ({ collection, file }) => (
    <>
      {collection ?? "As each _id says"}
      {file !== collection && <span className="block text-xs font-normal text-muted">{file}</span>}
    </>
  ),
};

export function TallyTable({ tallies, dryRun }: { tallies: Tally[]; dryRun: boolean }): ReactNode {
  if (tallies.length === 0) return null;
  const counts = (dryRun ? FORETOLD : DONE).map(([name, heading]): Column<Tally> => ({
    heading,
    align: "right",
    cell: (tally) => (
      <span className={tally[name] === 0 ? "text-muted" : TONES[name]}>{formatNumber(tally[name])}</span>
    ),
  }));
  return (
    <div className="card overflow-x-auto">
      <Table aria-label="Counts" rows={tallies} columns={[COLLECTION, ...counts]} />
    </div>
  );
}
