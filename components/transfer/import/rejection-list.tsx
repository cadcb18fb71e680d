import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button, download, Notice, Section } from "@/components/ui";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { rejectionLine, REJECTIONS_HEADER } from "@/lib/domain/transfer/rejections-file";
import type { Rejection } from "@/lib/domain/transfer/report";

const SHOWN = 20;

interface RejectionListProps {
  rejections: Rejection[];
  /** More than the list's length where only the first were kept. */
  total: number;
  dryRun: boolean;
}

export function RejectionList({ rejections, total, dryRun }: RejectionListProps): ReactNode {
  if (rejections.length === 0) return null;
  const save = (): void =>
    download(
      "rejected-rows.csv",
      new Blob(["\uFEFF", REJECTIONS_HEADER, ...rejections.map(rejectionLine)], { type: "text/csv" }),
    );
  const inFile = total > rejections.length ? `the first ${formatNumber(rejections.length)}` : "them all";
  return (
    <Section
      title={`${countOf(total, "row")} ${dryRun ? "would be " : ""}rejected`}
      description={total > SHOWN && `These are the first ${SHOWN}. The file has ${inFile}.`}
      actions={
        <Button icon={<Download />} onClick={save}>
          Download rejected rows
        </Button>
      }
    >
      {rejections.some(({ field }) => field === "escapeKeys") && (
        <Notice>
          To use such values as keys, choose “Make legal keys of any text” under “More options”.
        </Notice>
      )}
      <ul className="card divide-y">
        {rejections.slice(0, SHOWN).map(({ file, line, reason, text }, index) => (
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
