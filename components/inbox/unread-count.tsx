import type { ReactNode } from "react";
import { CountBadge } from "@/components/ui";
import { useInbox } from "./use-inbox";

export function UnreadCount(): ReactNode {
  return <CountBadge tone="accent" count={useInbox().unread.length} of="unread" />;
}
