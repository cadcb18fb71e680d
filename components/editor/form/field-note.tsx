import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { sameValue, valueAt } from "@/lib/domain/changes/edits";
import { overtakenAttributes, type Pending } from "@/lib/domain/proposals/pending";
import { ProposalLink } from "./proposal-link";

/** The versions of a document that its form compares. */
export interface Versions {
  /** What the typing began on. */
  base: StoredDocument;
  /** As it is now, with the user's pending changes. */
  latest: StoredDocument;
  /** As it is now, without them. */
  stored: StoredDocument;
}

/** What stands under a field whose value someone else has changed meanwhile, or that is only proposed. */
export function fieldNote(name: string, { base, latest, stored }: Versions, pending?: Pending): ReactNode {
  const [began, now, saved] = [base, latest, stored].map((version) => valueAt(version, [name]));
  if (!sameValue(began, now))
    return (
      <span className="text-warning-ink">
        {now === undefined ? (
          "Someone has just removed this."
        ) : (
          <>
            Someone has just changed this to{" "}
            <strong className="font-medium">
              <ValueText value={now} />
            </strong>
          </>
        )}
      </span>
    );
  if (sameValue(now, saved)) return undefined;
  if (pending && overtakenAttributes(stored, pending).includes(name))
    return (
      <span className="text-warning-ink">
        <Badge tone="warning">Conflict</Badge> Someone has changed this since you proposed. It is now{" "}
        <strong className="font-medium">
          <ValueText value={saved} />
        </strong>
        . Resolve it in <ProposalLink proposal={pending.proposal} />.
      </span>
    );
  return (
    <>
      <Badge tone="accent">Proposed</Badge>{" "}
      {saved === undefined ? (
        "Not in the data yet"
      ) : (
        <>
          The data still has{" "}
          <strong className="font-medium">
            <ValueText value={saved} />
          </strong>
        </>
      )}
    </>
  );
}
