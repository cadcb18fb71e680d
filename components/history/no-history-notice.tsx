import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";

export function NoHistoryNotice(): ReactNode {
  return (
    useDatabase().teamCollections.length === 0 && (
      <Notice tone="warning">
        Team features are off, so no history is kept from which to revert this later.
      </Notice>
    )
  );
}
