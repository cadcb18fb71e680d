import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import type { Run } from "../execute/run";
import { DocumentCache } from "../values/document-cache";

/** Reads vertices by id. A traversal meets the same ones again and again, so it keeps the latest. */
export class VertexReader {
  private readonly cache = new DocumentCache();
  private latestId: string | undefined;
  private latest: ValueObject | null = null;

  /** Without `withBodies`, a vertex has only its `_id` and `_key`. */
  constructor(
    private readonly run: Run,
    private readonly withBodies: boolean,
  ) {}

  /** Null, with a warning, at the end of a dangling edge. A missing collection fails the query. */
  read(id: string): ValueObject | null {
    if (id !== this.latestId) {
      const known = this.cache.get(id);
      this.latest = known === undefined ? this.cache.keep(id, this.fetch(id)) : known;
      this.latestId = id;
    }
    if (!this.latest) this.run.budget.warn(ERRORS.documentNotFound.errorNum, `vertex '${id}' not found`);
    return this.latest;
  }

  private fetch(_id: string): ValueObject | null {
    const { data, counters } = this.run;
    const slash = _id.indexOf("/");
    const [name, _key] = [_id.slice(0, slash), _id.slice(slash + 1)];
    const collection = data.collection(name, "read");
    if (!this.withBodies) return collection.has(_key) ? { _key, _id } : null;
    counters.scannedIndex++;
    return collection.get(_key) ?? null;
  }
}
