/** Monotonic milliseconds, the same on every thread of the process. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;
