/** Long work that yields wherever it may be paused or abandoned. */
export type Steps<Result = void> = Generator<void, Result>;

const STRIDE = 2048;

/** Whether a loop over cheap items should yield at this one. */
export function isPause(index: number): boolean {
  return index % STRIDE === STRIDE - 1;
}

/** Does all the work at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
