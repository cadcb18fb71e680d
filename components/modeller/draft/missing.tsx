import type { ReactNode } from "react";
import { FailureState, LinkButton } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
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
