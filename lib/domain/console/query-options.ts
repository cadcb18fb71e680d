import { z } from "zod";
import type { Parsed } from "@/lib/domain/changes/typed-json";
import { ERROR } from "@/lib/domain/failure/database-error";
import type { Failure } from "@/lib/domain/failure/failure";
import { formatBytes } from "@/lib/domain/text/format";

const MIB = 2 ** 20;

/** By ArangoDB's own names and units. What is left out is the server's to decide. */
export const queryOptionsSchema = z.object({
  maxRuntime: z
    .number("The time limit must be a number of seconds.")
    .positive("The time limit must be more than 0.")
    .optional(),
  memoryLimit: z
    .number("The memory limit must be a number.")
    .positive("The memory limit must be more than 0.")
    .int("The memory limit is too large.")
    .optional(),
  fullCount: z.boolean().optional(),
  failOnWarning: z.boolean().optional(),
  optimizer: z
    .object({
      rules: z.array(
        z.string().regex(/^[-+][\w-]+$/, "Put - or + before each optimizer rule, as in -use-indexes."),
      ),
    })
    .optional(),
});
export type ConsoleOptions = z.output<typeof queryOptionsSchema>;

/** The options as they are typed, which a tab keeps. */
export const typedOptionsSchema = z.object({
  seconds: z.string(),
  mebibytes: z.string(),
  rules: z.string(),
  fullCount: z.boolean(),
  failOnWarning: z.boolean(),
});
export type TypedOptions = z.output<typeof typedOptionsSchema>;

export const NO_OPTIONS: TypedOptions = {
  seconds: "",
  mebibytes: "",
  rules: "",
  fullCount: false,
  failOnWarning: false,
};

export function readOptions({
  seconds,
  mebibytes,
  rules,
  fullCount,
  failOnWarning,
}: TypedOptions): Parsed<ConsoleOptions> {
  const names = rules.split(/[\s,]+/).filter(Boolean);
  const { data, error } = queryOptionsSchema.safeParse({
    ...(seconds.trim() && { maxRuntime: Number(seconds) }),
    ...(mebibytes.trim() && { memoryLimit: Math.ceil(Number(mebibytes) * MIB) }),
    ...(names.length > 0 && { optimizer: { rules: names } }),
    ...(fullCount && { fullCount }),
    ...(failOnWarning && { failOnWarning }),
  });
  return data ? { value: data } : { problem: error.issues[0]!.message };
}

/** Names the tab's own limit, where that may be what stopped a query. */
export function limitAdvice(
  { errorNum }: Failure,
  { maxRuntime, memoryLimit }: ConsoleOptions = {},
): string | undefined {
  if (errorNum === ERROR.queryKilled && maxRuntime) return `Options has a time limit of ${maxRuntime} s.`;
  if (errorNum === ERROR.resourceLimit && memoryLimit)
    return `Options has a memory limit of ${formatBytes(memoryLimit)}.`;
  return undefined;
}
