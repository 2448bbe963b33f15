/**
 * A computation that can be put aside and resumed. Every so often it yields the number of steps done since it last
 * did; a step is one pass of an inner loop, a few nanoseconds.
 */
export type Work<Result = void> = Generator<number, Result, undefined>;

/** Yield about this often: some 0.1 ms. */
export const STEPS_A_SLICE = 40_000;
