import Link from "next/link";
import type { ReactNode } from "react";
import { useDatabase } from "@/components/ui/client";
import type { Pending } from "@/lib/domain/proposals/pending";
import { databaseAddress } from "@/lib/domain/urls/addresses";

export function ProposalLink({ proposal }: Pick<Pending, "proposal">): ReactNode {
  const { database } = useDatabase();
  return (
    <Link prefetch={false} className="underline" href={databaseAddress(database, "proposals", proposal.key)}>
      {proposal.title}
    </Link>
  );
}
