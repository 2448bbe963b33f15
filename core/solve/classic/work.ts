/**
 * A computation that can be put aside and resumed. Every so often it yields the number of steps done since it last
 * did; a step is one pass of an inner loop, a few nanoseconds.
 */
export type Work<Result = void> = Generator<number, Result, undefined>;

/** Yield about this often: some 0.1 ms. */
export const STEPS_A_SLICE = 40_000;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does about `steps` of some work, which can be taken up again later. Returns whether it is done. */
export function* advance(work: Work<unknown>, steps: number): Work<boolean> {
  for (let done = 0; done < steps;) {
    const step = work.next();
    if (step.done) return true;
    done += step.value;
    yield step.value;
  }
  return false;
}
