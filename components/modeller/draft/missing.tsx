"use client";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { useDatabase } from "@/components/ui/client/database-context";
import { FailureState } from "@/components/ui/empty-state";
import { databaseAddress } from "@/lib/domain/urls/addresses";

/** `what` is such as "graph “roads”". */
export function Missing({ what }: { what: string }): ReactNode {
  const { database } = useDatabase();
  return (
    <FailureState
      failure={{
        kind: "not-found",
        message: `There is no ${what} in ${database}.`,
        advice: "It may have been dropped.",
      }}
      actions={<LinkButton href={databaseAddress(database)}>See what is there</LinkButton>}
    />
  );
}
