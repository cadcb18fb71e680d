import { PAUSE, type Rows, type Work } from "./run";

/** Takes in all of the input, for an operation that gives no row before that. */
export function* eachRow(input: Rows, take: () => void): Work<void> {
  for (const signal of input) {
    if (signal === PAUSE) yield PAUSE;
    else take();
  }
}
