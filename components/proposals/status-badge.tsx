import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { ProposalSummary } from "@/lib/domain/proposals/proposal";

const STATUSES = {
  open: { tone: "accent", word: "Open" },
  approved: { tone: "success", word: "Approved" },
  rejected: { tone: "danger", word: "Rejected" },
  withdrawn: { tone: "neutral", word: "Withdrawn" },
} as const;

export function StatusBadge({
  status,
  closedBy,
  partOf,
}: Pick<ProposalSummary, "status" | "closedBy" | "partOf">): ReactNode {
  const { tone } = STATUSES[status];
  const word = partOf ? "Part approved" : STATUSES[status].word;
  return <Badge tone={tone}>{closedBy && status !== "withdrawn" ? `${word} by ${closedBy}` : word}</Badge>;
}
