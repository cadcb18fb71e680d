import clsx from "clsx";
import type { ReactNode } from "react";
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

export function TallyTable({ tallies, dryRun }: { tallies: Tally[]; dryRun: boolean }): ReactNode {
  if (tallies.length === 0) return null;
  const counts = dryRun ? FORETOLD : DONE;
  return (
    <div className="card overflow-x-auto">
      <table aria-label="Counts" className="plain-table">
        <thead>
          <tr>
            <th>Collection</th>
            {counts.map(([name, label]) => (
              <th key={name} className="text-right">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tallies.map((tally, index) => (
            <tr key={index}>
              <th scope="row" className="wrap-anywhere">
                {tally.collection ?? "As each _id says"}
                {tally.file !== tally.collection && (
                  <span className="block text-xs font-normal text-muted">{tally.file}</span>
                )}
              </th>
              {counts.map(([name]) => (
                <td
                  key={name}
                  className={clsx("text-right tabular-nums", tally[name] === 0 ? "text-muted" : TONES[name])}
                >
                  {formatNumber(tally[name])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
