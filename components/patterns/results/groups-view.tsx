import { ChartBarDecreasing } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui";
import { BarChart } from "@/components/ui/charts/bar-chart";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { ValueText } from "@/components/ui/documents/value-text";
import { splitId } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { previewOf } from "@/lib/domain/json/preview";
import type { Group } from "@/lib/domain/patterns/answer";
import { nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import { matchedParts, samePart, type View } from "@/lib/domain/patterns/pattern";
import { formatNumber } from "@/lib/domain/text/format";
import { DownloadButton, vertexColumn } from "./row-grid";
import type { ViewProps } from "./rows-views";

export function GroupsView({
  pattern,
  view,
  rows,
  frame,
}: ViewProps<Group> & { view: Extract<View, { kind: "groups" }> }): ReactNode {
  const byItself = view.path.length === 0;
  if (byItself && samePart(view.by, view.count)) {
    return (
      <EmptyState icon={<ChartBarDecreasing />} title="What should they be counted by?">
        Choose an attribute in the list above
        {matchedParts(pattern).length > 1 && ", or count another part of the pattern"}.
      </EmptyState>
    );
  }
  const [counted, by] = [
    nameOfPart(pattern, view.count),
    byItself ? nameOfPart(pattern, view.by) : pathLabel(view.path),
  ];
  function labelOf({ value, caption }: Group): ReactNode {
    if (value === null) return "No value";
    return byItself ? (
      <DocumentLink id={String(value)}>{caption ?? splitId(String(value)).key}</DocumentLink>
    ) : (
      <ValueText value={value} />
    );
  }
  const bars = rows.map((group) => ({
    label: labelOf(group),
    title: group.caption ?? previewOf(group.value),
    value: group.count,
    muted: group.value === null,
  }));
  const columns = [
    byItself
      ? vertexColumn(by, ({ value, caption }: Group) => ({ id: String(value), caption }))
      : { label: by, value: ({ value }: Group) => value },
    { label: `Count of ${counted}`, value: ({ count }: Group) => count },
  ];
  return frame(
    <DownloadButton rows={rows} columns={columns} />,
    <div
      tabIndex={0}
      role="group"
      aria-label="Ranking"
      className="min-h-0 flex-1 overflow-y-auto px-2.5 py-3 -outline-offset-2"
    >
      <BarChart label={`${counted} by ${by}`} bars={bars} format={formatNumber} className="max-w-4xl" />
    </div>,
  );
}
