import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button, download, Notice, Section } from "@/components/ui";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { rejectionLine, REJECTIONS_HEADER } from "@/lib/domain/transfer/rejections-file";
import { asRejection, type DanglingEdge, type Rejection } from "@/lib/domain/transfer/report";

const SHOWN = 20;

interface RowListProps {
  title: string;
  /** What the rows are, as in "Download rejected rows". */
  what: string;
  rows: Rejection[];
  /** More than the list's length where only the first were kept. */
  total: number;
  children?: ReactNode;
}

function RowList({ title, what, rows, total, children }: RowListProps): ReactNode {
  if (rows.length === 0) return null;
  const save = (): void =>
    download(
      `${what.replace(" ", "-")}.csv`,
      new Blob(["\uFEFF", REJECTIONS_HEADER, ...rows.map(rejectionLine)], { type: "text/csv" }),
    );
  const inFile = total > rows.length ? `the first ${formatNumber(rows.length)}` : "them all";
  return (
    <Section
      title={title}
      description={total > SHOWN && `These are the first ${SHOWN}. The file has ${inFile}.`}
      actions={
        <Button icon={<Download />} onClick={save}>
          Download {what}
        </Button>
      }
    >
      {children}
      <ul className="card divide-y">
        {rows.slice(0, SHOWN).map(({ file, line, reason, text }, index) => (
          <li key={index} className="px-3 py-2">
            <p className="wrap-anywhere">
              <span className="font-medium">
                {file}, line {formatNumber(line)}:
              </span>{" "}
              {reason}
            </p>
            <p className="truncate font-mono text-xs text-muted">{text.slice(0, 200)}</p>
          </li>
        ))}
      </ul>
    </Section>
  );
}

interface ListProps {
  total: number;
  dryRun: boolean;
}

export function RejectionList({
  rejections,
  total,
  dryRun,
}: ListProps & { rejections: Rejection[] }): ReactNode {
  const title = `${countOf(total, "row")} ${dryRun ? "would be " : ""}rejected`;
  return (
    <RowList title={title} what="rejected rows" rows={rejections} total={total}>
      {rejections.some(({ field }) => field === "escapeKeys") && (
        <Notice>To use such values as keys, choose “Keys and ends are names” under “More options”.</Notice>
      )}
    </RowList>
  );
}

export function DanglingList({ edges, total, dryRun }: ListProps & { edges: DanglingEdge[] }): ReactNode {
  const title = `${countOf(total, "dangling edge")} ${dryRun ? "would be " : ""}stored`;
  return (
    <RowList title={title} what="dangling edges" rows={edges.map(asRejection)} total={total}>
      <Notice tone="warning">
        {dryRun
          ? "ArangoDB allows an edge to a vertex that does not exist. Go back to have the missing vertices made, or such edges rejected."
          : "Import their vertices too, or mend them with the graph's health check."}
      </Notice>
    </RowList>
  );
}
