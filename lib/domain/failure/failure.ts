export type FailureKind =
  | "invalid"
  | "not-found"
  | "conflict"
  | "forbidden"
  | "signed-out"
  | "limit"
  | "unsupported"
  | "unavailable"
  | "cancelled"
  | "fault";

/** Why something did not work, as plain values that may be shown, logged and sent to the browser. */
export interface Failure {
  kind: FailureKind;
  message: string;
  /** What to do next. */
  advice?: string;
  /** The input that caused it, so that a form can show the message beside it. */
  field?: string;
  errorNum?: number;
}

export class FailureError extends Error {
  override readonly name = "FailureError";

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function refuse(kind: FailureKind, message: string, more?: Omit<Failure, "kind" | "message">): never {
  throw new FailureError({ kind, message, ...more });
}

export type Result<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new FailureError(result.failure);
  return result.value;
}
