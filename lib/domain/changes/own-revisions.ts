import type { Change, Written } from "./change";
import { MAX_TRANSACTION_DOCUMENTS } from "./limits";

const MAX_REMEMBERED = 2 * MAX_TRANSACTION_DOCUMENTS;

/** A screen shows the old revision until it has reloaded, and one's own edit must not count as someone else's. */
export class OwnRevisions {
  /** From a document's id and revision to the revision that this user made of it; oldest first. */
  private readonly successors = new Map<string, string>();

  remember(written: Written[]): void {
    for (const { id, before, after } of written) {
      if (before && after && before._rev !== after._rev)
        this.successors.set(`${id} ${before._rev}`, after._rev);
    }
    for (const oldest of this.successors.keys()) {
      if (this.successors.size <= MAX_REMEMBERED) break;
      this.successors.delete(oldest);
    }
  }

  /** Only deletions need it: an edit is merged attribute by attribute. */
  withLatestRev(change: Change): Change {
    if (change.kind !== "delete") return change;
    const rev = this.successors.get(`${change.id} ${change.rev}`);
    return rev ? this.withLatestRev({ ...change, rev }) : change;
  }
}
