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

  exists(id: string): boolean {
    return Boolean(this.cache.get(id) ?? this.fetch(id, false));
  }

  /** Null, with a warning, at the end of a dangling edge. */
  read(id: string): ValueObject | null {
    if (id !== this.latestId) {
      const known = this.cache.get(id);
      this.latest = known === undefined ? this.readAnew(id) : known;
      this.latestId = id;
    }
    return this.latest;
  }

  private readAnew(id: string): ValueObject | null {
    const vertex = this.fetch(id, this.withBodies);
    if (!vertex) this.run.budget.warn(ERRORS.documentNotFound.errorNum, `vertex '${id}' not found`);
    return this.cache.keep(id, vertex);
  }

  private fetch(_id: string, withBody: boolean): ValueObject | null {
    const { catalogue, data, counters } = this.run;
    const slash = _id.indexOf("/");
    const [name, _key] = [_id.slice(0, slash), _id.slice(slash + 1)];
    if (!catalogue.collection(name)) return null;
    const collection = data.collection(name, "read");
    if (!withBody) return collection.has(_key) ? { _key, _id } : null;
    counters.scannedIndex++;
    return collection.get(_key) ?? null;
  }
}
