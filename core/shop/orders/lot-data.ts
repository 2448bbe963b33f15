import type { LotCosts } from '../plant/plant.js';
import type { BurnStep } from '../plant/steps.js';
import type { Instant } from '../time/instant.js';

/** What a lot list or the operator says of a lot. Its device fills in what is absent. */
export interface LotData extends LotCosts {
  readonly device?: string;
  /** Units. The device's sockets per board turn it into boards. */
  readonly quantity?: number;
  readonly boards?: number;
  readonly boardType?: string;
  readonly recipe?: string;
  /** Least burn-in time. */
  readonly minutes?: number;
  readonly maxMinutes?: number;
  /** All its passes, by number, where it has steps of its own. */
  readonly steps?: readonly BurnStep[];
  readonly readyAt?: Instant;
  readonly dueAt?: Instant;
  /** Never deferred, whatever deferring costs. */
  readonly mustRun?: boolean;
  /** From 0, an ordinary lot, to 1, the hottest. It scales the device's and plant's costs, never the lot's own. */
  readonly urgency?: number;
  /** Ids of the only ovens that may take it. */
  readonly ovens?: readonly string[];
  /** Left out of plans until it is let go. */
  readonly held?: boolean;
  readonly note?: string;
  /** The list's columns that Ovenbird has no field for: each header with its cell's text. Empty cells are left out. */
  readonly extra?: Readonly<Record<string, string>>;
}

export type LotField = keyof LotData;

/** The fields that each of a lot's steps has for itself. */
export const OF_A_STEP: readonly LotField[] = ['recipe', 'minutes', 'maxMinutes'];
