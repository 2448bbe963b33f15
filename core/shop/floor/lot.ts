import type { Claim, Order, OrderField } from '../orders/order.js';
import type { Resolvable } from '../orders/resolve-lot.js';
import type { Hold } from '../record/progress.js';
import type { Instant } from '../time/instant.js';

/** A lot as it stands: its order and what the record says of it. It is worked out, and never stored or edited. */
export interface ShopLot extends Resolvable {
  /** `split`: its sub-lots stand for it. `running`: it went into an oven, and no entry says that it came out. */
  readonly stage: 'waiting' | 'running' | 'done' | 'split' | 'scrapped' | 'sent-out';
  readonly origin: Order['origin'];
  /** The fields that the operator set or cleared, which an import leaves alone. */
  readonly edited?: readonly OrderField[];
  readonly splitFrom?: string;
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
