type Reason = "port-taken" | "data-in-use" | "newer-format" | "damaged" | "unwritable";

/** A refusal to start whose message can be shown as it is. */
export class EngineStartError extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}
