import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { isAtLeast } from "@/lib/domain/catalogue/capabilities";
import { collectionNameProblem } from "@/lib/domain/catalogue/names";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";

/** `closed`: this user may not read it. */
export type CollectionState = "open" | "absent" | "closed";

const MAX_REMEMBERED = 20_000;

/** Tells which ids lead nowhere. It asks each collection by name, which a cluster allows without `WITH`. */
export class VertexFinder {
  private readonly states = new Map<string, CollectionState>();
  private readonly present = new Set<string>();

  constructor(
    private readonly db: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  /** An id in a closed collection is never among them, as nobody should repair what they cannot see. */
  async missingAmong(ids: Iterable<string>): Promise<Set<string>> {
    if (this.present.size > MAX_REMEMBERED) this.present.clear();
    const unknown = new Set<string>();
    for (const id of ids) if (!this.present.has(id)) unknown.add(id);
    for (const [name, group] of groupBy(unknown, (id) => splitId(id).collection)) {
      const state = await this.stateOf(name);
      if (state === "absent") continue;
      for (const id of state === "closed" ? group : await this.lookUp(name, group)) {
        this.present.add(id);
        unknown.delete(id);
      }
    }
    return unknown;
  }

  async stateOf(collection: string): Promise<CollectionState> {
    if (this.states.size > MAX_REMEMBERED) this.states.clear();
    const state = this.states.get(collection) ?? (await this.probe(collection));
    this.states.set(collection, state);
    return state;
  }

  private lookUp(collection: string, ids: string[]): Promise<string[]> {
    const keys = ids.map((id) => splitId(id).key);
    return this.db.query<string>(
      aql`FOR vertex IN ${collectionRef(collection)} FILTER vertex._key IN ${keys} RETURN vertex._id`,
      { signal: this.signal },
    );
  }

  private async probe(collection: string): Promise<CollectionState> {
    // The server would take digits for a collection's number, and fail on what cannot be a name.
    if (collectionNameProblem(collection.replace(/^(_|edgewise_)/, "a"), true)) return "absent";
    try {
      await this.lookUp(collection, [`${collection}/0`]);
      return "open";
    } catch (error) {
      if (isDatabaseError(error) && error.status === 403) return "closed";
      if (!isDatabaseError(error, ERROR.collectionNotFound, ERROR.illegalName)) throw error;
    }
    // From 4.0 on, what a user may not see is answered like what does not exist.
    const hides = isAtLeast((await readCapabilities(this.db)).version, "4");
    return hides && (await readOwnAccess(this.db, this.db.database, collection)) === "none"
      ? "closed"
      : "absent";
  }
}
