import { randomUUID } from "node:crypto";
import { z } from "zod";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import { parseInput } from "@/engine/core/parse-input";

export const KEY_GENERATORS = ["padded", "uuid", "autoincrement", "traditional"] as const;

const keyOptionsSchema = z.object({
  type: z.enum(KEY_GENERATORS).default("traditional"),
  allowUserKeys: z.boolean().default(true),
  offset: z.int().min(0).optional(),
  increment: z.int().min(1).max(65535).optional(),
});

export type KeyOptions = z.output<typeof keyOptionsSchema>;

interface Counter {
  lastKey: bigint;
}

const LARGEST_KEY = 2n ** 64n - 1n;

/** Keys of one length sort in the order of their making, as small collections in ArangoDB seem to. */
const FIRST_TRADITIONAL_KEY = 100_001n;

export function parseKeyOptions(input: ValueObject): KeyOptions {
  const {
    offset = 0,
    increment = 1,
    ...common
  } = parseInput(keyOptionsSchema, input, ERRORS.invalidKeyGenerator);
  return common.type === "autoincrement" ? { ...common, offset, increment } : common;
}

/** Where the generator of a new or restored collection goes on from. */
export function parseLastValue(keyOptions: Value | undefined): bigint {
  const value = isObject(keyOptions) ? (keyOptions.lastValue ?? 0) : 0;
  const isWhole = typeof value === "bigint" || (typeof value === "number" && Number.isInteger(value));
  if (isWhole && value >= 0 && value <= LARGEST_KEY) return BigInt(value);
  throw new EngineError(ERRORS.invalidKeyGenerator, "'lastValue' must be a whole number from 0 up");
}

export function generateKey(options: KeyOptions, counter: Counter): string {
  if (options.type === "uuid") return randomUUID();
  const next = nextNumber(options, counter.lastKey);
  if (next > LARGEST_KEY) throw new EngineError(ERRORS.outOfKeys);
  counter.lastKey = next;
  return options.type === "padded" ? next.toString(16).padStart(16, "0") : next.toString();
}

/** Moves the counter past a user's key that the generator might otherwise make later. */
export function trackKey(options: KeyOptions, counter: Counter, key: string): void {
  if (options.type === "uuid") return;
  const padded = options.type === "padded";
  if (!(padded ? /^[\da-f]{16}$/ : /^[1-9]\d{0,19}$/).test(key)) return;
  const value = BigInt(padded ? `0x${key}` : key);
  if (value > counter.lastKey && value <= LARGEST_KEY) counter.lastKey = value;
}

function nextNumber(options: KeyOptions, last: bigint): bigint {
  if (options.type !== "autoincrement")
    return last < FIRST_TRADITIONAL_KEY ? FIRST_TRADITIONAL_KEY : last + 1n;
  const offset = BigInt(options.offset!);
  const increment = BigInt(options.increment!);
  return last < offset ? offset : last + increment - ((last - offset) % increment);
}
