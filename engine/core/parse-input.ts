import type { z } from "zod";
import { EngineError, type ErrorKind } from "./engine-error";
import { ERRORS } from "./errors";

/** Checks what a client sent, and names the attribute at fault. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  kind: ErrorKind = ERRORS.badParameter,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  const place = path.length > 0 ? ` in attribute '${path.join(".")}'` : "";
  throw new EngineError(kind, `${kind.message}${place}: ${message}`);
}
