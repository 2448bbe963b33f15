import type { LotCosts } from '../plant/plant.js';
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

export interface ShopLot extends LotData {
  readonly id: string;
  /** `split`: its sub-lots stand for it, and it is kept so that the next lot list does not bring it back. */
  readonly stage: 'waiting' | 'running' | 'done' | 'split';
  /** Only lots that came from a list can be gone from the next one. */
  readonly origin: 'list' | 'hand';
  /** The fields that the operator set or cleared, which an import leaves alone. */
  readonly edited?: readonly LotField[];
  /** The operator deferred it, and planning again keeps that. */
  readonly keptDeferred?: boolean;
  /** Burn-in had in aborted runs. It all counts against the most that the lot tolerates. */
  readonly servedMinutes?: number;
  /** The part of `servedMinutes` that counts toward the time that it needs. */
  readonly creditedMinutes?: number;
  readonly splitFrom?: string;
  /** When it came out of the oven, for a `done` lot. */
  readonly finishedAt?: Instant;
}

export type LotStatus = ShopLot['stage'] | 'held';

export const statusOf = (lot: ShopLot): LotStatus => (lot.stage === 'waiting' && lot.held ? 'held' : lot.stage);
