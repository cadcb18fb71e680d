import type { Value } from "@/engine/core/value";
import { valueKey } from "./value-key";

/** A map whose keys are the same where AQL's `==` says so. */
export class ValueMap<Entry> {
  private readonly byPrimitive = new Map<Value, Entry>();
  private readonly byEncoding = new Map<string, Entry>();

  get(key: Value): Entry | undefined {
    return standsForItself(key) ? this.byPrimitive.get(key) : this.byEncoding.get(valueKey(key));
  }

  set(key: Value, entry: Entry): void {
    if (standsForItself(key)) this.byPrimitive.set(key, entry);
    else this.byEncoding.set(valueKey(key), entry);
  }
}

/** A large number may equal a bigint. */
function standsForItself(key: Value): boolean {
  if (typeof key === "number") return Math.abs(key) <= Number.MAX_SAFE_INTEGER;
  return typeof key === "string" || typeof key === "boolean" || key === null;
}
