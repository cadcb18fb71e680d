import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { Review } from "@/lib/domain/proposals/review";
import { countOf } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";

/** Links a proposal with the parts of it that were approved. */
export function PartNotices({ review: { partOf, approvedParts = [] } }: { review: Review }): ReactNode {
  const { database } = useDatabase();
  const link = (key: string, text: string): ReactNode => (
    <Link prefetch={false} className="underline" href={databaseAddress(database, "proposals", key)}>
      {text}
    </Link>
  );
  return (
    <>
      {partOf && <Notice>This is the approved part of a proposal. {link(partOf, "See the rest")}.</Notice>}
      {approvedParts.map(({ key, size, by }) => (
        <Notice key={key} tone="success">
          {by} has approved {link(key, countOf(size, "other change"))} of this proposal.
        </Notice>
      ))}
    </>
  );
}
