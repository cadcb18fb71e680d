import type { ValueObject } from "./value";

export interface ErrorKind {
  /** ArangoDB's error number. */
  errorNum: number;
  /** The HTTP status that goes with it, unless a route says otherwise. */
  status: number;
  message: string;
}

/** A failure that the client is told of, in ArangoDB's terms. Anything else that is thrown is a fault. */
export class EngineError extends Error {
  readonly errorNum: number;
  readonly status: number;

  /** `details` are further attributes of the reply, such as the current `_rev` in a conflict. */
  constructor(
    kind: ErrorKind,
    message: string = kind.message,
    readonly details: ValueObject = {},
  ) {
    super(message);
    this.errorNum = kind.errorNum;
    this.status = kind.status;
  }
}

/** One document is at fault, whatever the status says. */
export class DocumentRefusal extends EngineError {}

export function unsupported(feature: string): EngineError {
  const message = `${feature} is not supported by Edgewise's embedded engine`;
  return new EngineError({ errorNum: 9, status: 501, message });
}

/** For work on many items: one at fault does not stop the others, but a limit of the engine's stops all. */
export function resultOrError<Result>(work: () => Result): Result | EngineError {
  try {
    return work();
  } catch (error) {
    if (error instanceof DocumentRefusal || (error instanceof EngineError && error.status < 500))
      return error;
    throw error;
  }
}
