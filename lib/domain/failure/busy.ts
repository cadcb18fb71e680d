import type { Failure } from "./failure";

export const BUSY: Failure = {
  kind: "unavailable",
  message: "Edgewise is too busy.",
  advice: "Try again in a moment.",
};

/** For a page, and for a server action, whose caller Next gives nothing but a text. */
export const BUSY_TEXT = `${BUSY.message} ${BUSY.advice}`;
