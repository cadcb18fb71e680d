import { RevisionConflict } from "@/engine/catalogue/documents";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { MAX_BODY_BYTES } from "./call";
import type { Reply } from "./route";

export function failureReply(error: unknown): Reply {
  const { status, errorNum, message, details } = asEngineError(error);
  const body = { code: status, error: true, errorMessage: message, errorNum, ...details };
  return {
    status,
    body,
    headers: typeof details._rev === "string" ? { etag: `"${details._rev}"` } : undefined,
  };
}

/** For routes on one document, where a revision that does not match is a failed precondition. */
export function asPrecondition(error: unknown): never {
  if (!(error instanceof RevisionConflict)) throw error;
  throw new EngineError({ ...ERRORS.conflict, status: 412 }, error.message, error.details);
}

function asEngineError(error: unknown): EngineError {
  if (error instanceof EngineError) return error;
  const { statusCode = 500, message } = error as { statusCode?: number; message: string };
  if (statusCode === 413) {
    const limit = `the request body is too large: the limit is ${MAX_BODY_BYTES / 2 ** 20} MiB`;
    return new EngineError({ ...ERRORS.resourceLimit, status: 413 }, limit);
  }
  if (statusCode < 500) return new EngineError(ERRORS.httpBadParameter, message);
  console.error("The embedded engine met a fault:", error);
  return new EngineError(ERRORS.internal, `internal error: ${message}`);
}
