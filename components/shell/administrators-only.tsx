"use client";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/data/database-context";
import { LinkButton } from "@/components/ui/button";
import { FailureState } from "@/components/ui/empty-state";
import { databaseAddress } from "@/lib/session/addresses";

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
