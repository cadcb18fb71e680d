"use client";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/data/database-context";
import { LinkButton } from "@/components/ui/button";
import { FailureState } from "@/components/ui/empty-state";
import { databaseAddress } from "@/lib/session/addresses";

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
