import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { ProposalSummary } from "@/lib/domain/proposals/proposal";

const STATUSES = {
  open: { tone: "accent", word: "Open" },
  approved: { tone: "success", word: "Approved" },
  rejected: { tone: "danger", word: "Rejected" },
  withdrawn: { tone: "neutral", word: "Withdrawn" },
} as const;

export function StatusBadge({ status, closedBy }: Pick<ProposalSummary, "status" | "closedBy">): ReactNode {
  const { tone, word } = STATUSES[status];
  return <Badge tone={tone}>{closedBy && status !== "withdrawn" ? `${word} by ${closedBy}` : word}</Badge>;
}
