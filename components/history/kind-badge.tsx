import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { Difference } from "@/lib/domain/history/records";

const KINDS = {
  created: { tone: "success", word: "Created" },
  edited: { tone: "accent", word: "Edited" },
  deleted: { tone: "danger", word: "Deleted" },
} as const;

export function KindBadge({ kind }: Pick<Difference, "kind">): ReactNode {
  return <Badge tone={KINDS[kind].tone}>{KINDS[kind].word}</Badge>;
}
