/** The figures of the rule that loads the ovens in a rehearsal. Times are in mean batch lengths. */
export interface Habits {
  /** The rent of an oven beyond its cost, in late rates of a full oven: for the floor's utilisation squared, */
  readonly rentForUse: number;
  /** and for each mean batch length of work that waits. */
  readonly rentForQueue: number;
  /** The share that the last free oven pays of what arrivals will suffer until some oven is free again. */
  readonly blockadeWeight: number;
  /** How many times its exact share of an oven a lot will cost if it is left for later. */
  readonly waste: number;
  /** The mean further wait of a lot that is passed over, and what each mean batch length of its own adds to that. */
  readonly wait: number;
  readonly waitForLength: number;
  /** A short wait that sharpens the last chance to be on time, and its weight. */
  readonly shortWait: number;
  readonly sharpness: number;
  /** The least time until a lot that is passed over gets another chance. */
  readonly pause: number;
  /** The share of the time until another oven is free that is added to it. */
  readonly caution: number;
  readonly changeoverWeight: number;
  /** The batch that gains most for each tick is taken, with this time added to the length of each. */
  readonly padding: number;
  /** The share of its oven's cost that counts when a late lot is weighed against sending it out. */
  readonly sendWeight: number;
}

/** Fitted on generated floors of several loads, calendars and prices. The cost hardly changes near them. */
export const USUAL_HABITS: Habits = {
  rentForUse: 0.042,
  rentForQueue: 0.025,
  blockadeWeight: 0.6,
  waste: 1.2,
  wait: 0.3,
  waitForLength: 0.08,
  shortWait: 0.16,
  sharpness: 1.1,
  pause: 0.11,
  caution: 0.63,
  changeoverWeight: 1.6,
  padding: 0.3,
  sendWeight: 1,
};
