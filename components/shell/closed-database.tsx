"use client";
import { Database } from "lucide-react";
import type { ReactNode } from "react";
import { Button, FailureState, LinkButton } from "@/components/ui";
import type { Failure } from "@/lib/domain/failure/failure";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { signOut } from "./session/sign-out";

/** Takes the whole window when no database can be opened, and offers those that can. */
export function ClosedDatabase({ failure, databases }: { failure: Failure; databases: string[] }): ReactNode {
  const actions = (
    <>
      {databases.slice(0, 6).map((name) => (
        <LinkButton key={name} href={databaseAddress(name)} icon={<Database />}>
          Open {name}
        </LinkButton>
      ))}
      {databases.length === 0 && <Button onClick={() => window.location.reload()}>Try again</Button>}
      <Button variant="ghost" onClick={signOut}>
        Sign out
      </Button>
    </>
  );
  return (
    <main className="h-dvh">
      <FailureState failure={failure} actions={actions} />
    </main>
  );
}
