import { RE2JS } from "re2js";
import { asBytes, bytePattern } from "@/aql-language/schema/byte-patterns";
import { withinTime } from "@/engine/core/within-time";

interface Pattern {
  test(text: string): boolean;
  /** Ajv tells its patterns apart by this. */
  toString(): string;
}

/** A schema's `pattern`, matched against bytes, that no document can keep busy for long. Throws if invalid. */
export function schemaPattern(source: string): Pattern {
  const pattern = bytePattern(source);
  const backtracking = new RegExp(pattern);
  let linear = withinTime(Infinity, () => compileLinear(pattern));
  const startAfresh = (): void => void (linear = linear && RE2JS.compile(linear.pattern()));
  return {
    test(given) {
      const text = asBytes(given);
      const steps = linear ? text.length * linear.programSize() : Infinity;
      return withinTime(steps, () => (linear ?? backtracking).test(text), startAfresh);
    },
    toString: () => source,
  };
}

/** Undefined for look-arounds and back references, which no linear-time matcher has. */
function compileLinear(source: string): RE2JS | undefined {
  try {
    return RE2JS.compile(RE2JS.translateRegExp(source));
  } catch {
    return undefined;
  }
}
