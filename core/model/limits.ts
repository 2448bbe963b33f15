/** The largest input that Ovenbird takes. Sums of ticks at these limits stay exact in a double. */
export const LIMITS = {
  lots: 200_000,
  ovens: 1_000,
  /** Slots of an oven, boards of a lot, or boards in stock. */
  slots: 1_000_000,
  /** Size of any time or duration. */
  ticks: 10_000_000_000,
  cost: 1e15,
  /** Entries in a list of changeovers, load windows, downtime or pins. */
  listLength: 200_000,
  textLength: 200,
  jsonBytes: 64 * 1024 * 1024,
  jsonDepth: 32,
} as const;
