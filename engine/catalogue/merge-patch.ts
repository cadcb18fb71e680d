import type { WriteOptions } from "@/engine/core/data-access";
import { getAttribute, isObject, setAttribute, type ValueObject } from "@/engine/core/value";

/** ArangoDB's partial update. Neither input is changed. */
export function mergePatch(base: ValueObject, patch: ValueObject, options: WriteOptions): ValueObject {
  const { keepNull = true, mergeObjects = true } = options;
  const merged = { ...base };
  for (const [name, value] of Object.entries(patch)) {
    if (value === null && !keepNull) {
      delete merged[name];
    } else if (isObject(value)) {
      const current = getAttribute(base, name);
      setAttribute(
        merged,
        name,
        mergePatch(mergeObjects && isObject(current) ? current : {}, value, options),
      );
    } else {
      setAttribute(merged, name, value);
    }
  }
  return merged;
}
