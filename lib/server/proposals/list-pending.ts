import { createHash } from "node:crypto";
import type { Change } from "@/lib/domain/changes/change";
import { applyEdits } from "@/lib/domain/changes/edits";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Pending } from "@/lib/domain/proposals/pending";
import { changesOf } from "@/lib/domain/proposals/proposal";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnOpenProposals } from "./store";

/** Stands in for the revision of a proposed document, and finds one again that has no key yet. */
export function proposedRev({ collection, document }: Extract<Change, { kind: "create" }>): string {
  return `proposed-${createHash("sha256")
    .update(stringifyJson([collection, document]))
    .digest("hex")
    .slice(0, 16)}`;
}

/** What the user's open proposals would do, by document. Where two change one attribute, the later one shows. */
export async function listPending(db: Connection): Promise<Pending[]> {
  const pending = new Map<string, Pending>();
  let keyless = 0;
  for (const { _key: key, title, parts } of await readOwnOpenProposals(db)) {
    const proposal = { key, title };
    for (const change of changesOf({ parts })) {
      if (change.kind === "create") {
        const _key = typeof change.document._key === "string" ? change.document._key : `(new ${++keyless})`;
        const id = `${change.collection}/${_key}`;
        const document = { ...change.document, _key, _id: id, _rev: proposedRev(change) };
        pending.set(id, { id, kind: "added", edits: [], document, proposal });
        continue;
      }
      const { id } = change;
      const earlier = pending.get(id);
      if (change.kind === "delete") pending.set(id, { id, kind: "removed", edits: [], proposal });
      else if (earlier?.document) earlier.document = applyEdits(earlier.document, change.edits);
      else if (earlier?.kind !== "removed")
        pending.set(id, {
          id,
          kind: "changed",
          edits: [...(earlier?.edits ?? []), ...change.edits],
          proposal,
        });
    }
  }
  return [...pending.values()];
}
