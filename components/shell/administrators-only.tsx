import type { ReactNode } from "react";
import { FailureState, LinkButton } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { databaseAddress } from "@/lib/domain/urls/addresses";

export function AdministratorsOnly({ children }: { children: ReactNode }): ReactNode {
  const { isAdministrator, database } = useDatabase();
  if (isAdministrator) return children;
  return (
    <FailureState
      failure={{
        kind: "forbidden",
        message: "This page is for the server's administrators.",
        advice:
          "It needs the right to administer _system. Ask an administrator if you need something changed.",
      }}
      actions={<LinkButton href={databaseAddress(database)}>Back to {database}</LinkButton>}
    />
  );
}
