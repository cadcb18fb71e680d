import type { ValueObject } from "@/engine/core/value";
import { checkWeight } from "./check-weight";

const MAX_BYTES = 16 * 2 ** 20;

/** The documents that one query has lately fetched by id, with null for those that it found missing. */
export class DocumentCache {
  private readonly byId = new Map<string, ValueObject | null>();
  private bytes = 0;

  get(id: string): ValueObject | null | undefined {
    return this.byId.get(id);
  }

  keep(id: string, document: ValueObject | null): ValueObject | null {
    if (this.bytes > MAX_BYTES) {
      this.byId.clear();
      this.bytes = 0;
    }
    this.bytes += id.length + checkWeight(document);
    this.byId.set(id, document);
    return document;
  }
}
