import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { Pending } from "@/lib/domain/proposals/pending";
import { databaseAddress } from "@/lib/domain/urls/addresses";

const VERBS = { added: "create", changed: "change", removed: "delete" };

export function PendingNotice({ pending: { kind, proposal } }: { pending: Pending }): ReactNode {
  const { database } = useDatabase();
  return (
    <Notice className="mx-3 mt-1 shrink-0">
      You have proposed to {VERBS[kind]} this in{" "}
      <Link
        prefetch={false}
        className="underline"
        href={databaseAddress(database, "proposals", proposal.key)}
      >
        {proposal.title}
      </Link>
      .
    </Notice>
  );
}
