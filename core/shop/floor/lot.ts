import type { Claim, Order, OrderField } from '../orders/order.js';
import type { Resolvable } from '../orders/resolve-lot.js';
import type { Hold } from '../record/progress.js';
import type { Instant } from '../time/instant.js';

/** Where one job stands among its lot's steps. */
export interface StepStanding {
  readonly lot: string;
  readonly job: string;
  readonly number: number;
  /** From 1 to `of`. */
  readonly place: number;
  readonly of: number;
  readonly gapMinutes: number;
  /** The runs that served it. */
  readonly runs: readonly string[];
  /** The last earlier job that still waits. */
  readonly follows?: string;
  /** When the steps that have been loaded let it begin. With `awaitsUnload`, one is still in its oven. */
  readonly readyAt?: Instant;
  readonly awaitsUnload?: true;
  /** While it is in an oven: when an unload would complete it. */
  readonly servedAt?: Instant;
  /** What the last list says of it. */
  readonly listed?: Claim;
}

/** A lot as it stands: its order and what the record says of it. It is worked out, and never stored or edited. */
export interface ShopLot extends Resolvable {
  /** `split`: its sub-lots stand for it. `running`: it went into an oven, and no entry says that it came out. */
  readonly stage: 'waiting' | 'running' | 'done' | 'split' | 'scrapped' | 'sent-out';
  readonly origin: Order['origin'];
  /** The fields that the operator set or cleared, which an import leaves alone. */
  readonly edited?: readonly OrderField[];
  readonly splitFrom?: string;
  /** Of a lot with steps: one for each, and `step` and the lot's hours and recipe are the current one's. */
  readonly jobs?: readonly ShopLot[];
  readonly step?: StepStanding;
  readonly holds?: readonly Hold[];
  /** What a list says of it and the record does not bear out. A waiting lot is held until that is settled. */
  readonly claim?: Claim;
  /** How many times it has gone into an oven, and the last of those runs. */
  readonly stays?: number;
  readonly run?: string;
  /** When it last came out of an oven. */
  readonly outAt?: Instant;
  /** When it was done, scrapped or sent out. */
  readonly finishedAt?: Instant;
  readonly testedAt?: Instant;
  /** Also while it is still in an oven, or stands for its sub-lots. */
  readonly isScrapped?: true;
  /** It is done with less than it needs, on someone's signature. */
  readonly signedShort?: true;
  /** It was ordered burned again, and what it had up to this time does not count. */
  readonly againAfter?: Instant;
  /** Since when it is off the floor's lists: removed, or untouched and absent from the last lot list. */
  readonly goneAt?: Instant;
}

export type LotStatus = ShopLot['stage'] | 'held';

export const statusOf = (lot: ShopLot): LotStatus => (lot.stage === 'waiting' && lot.held ? 'held' : lot.stage);

/** What it lacks of its need. 0 for a lot that has not been in an oven, whose need the plant fills in. */
export const shortMinutesOf = ({ needMinutes = 0, creditedMinutes = 0 }: ShopLot): number =>
  Math.max(0, needMinutes - creditedMinutes);

/** Why a held lot is held. */
export function whyHeld({ holds = [], claim }: ShopLot): string {
  const reasons = holds.map(
    ({ listed, by, reason }) => reason ?? (listed ? 'Held in the lot list' : `Held${by && ` by ${by}`}`),
  );
  return [...reasons, ...(claim ? [`The list says that it is ${claim.state}, and the record does not`] : [])].join(
    '; ',
  );
}

/** `step 2 of 3`. Nothing for a lot with one pass. */
export const stepWords = ({
  step,
}: {
  readonly step?: Pick<StepStanding, 'number' | 'place' | 'of'>;
}): string | undefined => {
  if (!step || step.of === 1) return undefined;
  return step.number === step.place
    ? `step ${step.place} of ${step.of}`
    : `step ${step.number} (${step.place} of ${step.of})`;
};
