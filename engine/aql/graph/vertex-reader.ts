import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import type { Run } from "../execute/run";
import { checkWeight } from "../values/check-weight";

const CACHE_BYTES = 16 * 2 ** 20;

/** Reads vertices by id. A traversal meets the same ones again and again, so it keeps the latest. */
export class VertexReader {
  private readonly cache = new Map<string, ValueObject | null>();
  private readonly knownCollections = new Set<string>();
  private cachedBytes = 0;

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
    let vertex = this.cache.get(id);
    if (vertex !== undefined) return vertex;
    vertex = this.fetch(id, this.withBodies);
    if (!vertex) this.run.budget.warn(ERRORS.documentNotFound.errorNum, `vertex '${id}' not found`);
    if (this.cachedBytes > CACHE_BYTES) {
      this.cache.clear();
      this.cachedBytes = 0;
    }
    this.cachedBytes += id.length + checkWeight(vertex);
    this.cache.set(id, vertex);
    return vertex;
  }

  private fetch(_id: string, withBody: boolean): ValueObject | null {
    const { catalogue, data, counters } = this.run;
    const slash = _id.indexOf("/");
    const [name, _key] = [_id.slice(0, slash), _id.slice(slash + 1)];
    if (!this.knownCollections.has(name)) {
      if (!catalogue.collection(name)) return null;
      this.knownCollections.add(name);
    }
    const collection = data.collection(name, "read");
    if (!withBody) return collection.has(_key) ? { _key, _id } : null;
    counters.scannedIndex++;
    return collection.get(_key) ?? null;
  }
}
