import { Format, someOf } from '../common/format.js';
import { grouped, keyedById } from '../common/rows.js';
import { floorNow, type Books, type FloorNow } from '../floor/floor-now.js';
import { jobsOf, lotIdOf } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { lineageOf, type Claim } from '../orders/order.js';
import type { RunNamer } from '../planning/batch-ids.js';
import type { Happening } from '../record/entry.js';
import { replayOf, type Replay } from '../record/replay.js';
import type { Run } from '../record/run.js';
import { floorToMinute, type Instant } from '../time/instant.js';

/** Something on which the last lot list and the record disagree, in the operator's words. */
export interface Difference {
  /** The same for as long as the difference is. */
  readonly key: string;
  readonly lots: readonly string[];
  readonly listSays: string;
  readonly recordSays: string;
  /** What accepting it records, or else what to do about it. */
  readonly outcome: string;
  /** `plain`: the list only knows more. `doubtful`: it takes a person's word. `by-hand`: nothing can be accepted. */
  readonly kind: 'plain' | 'doubtful' | 'by-hand';
  readonly warnings?: readonly string[];
  readonly accept?: (namer: RunNamer) => Happening[];
}

/** Plain JSON, and small however many lots it is about. */
export type ShownDifference = Omit<Difference, 'accept' | 'lots'> & { readonly lots: string };

const LOTS_NAMED = 8;

export const shownDifference = ({ accept: _accept, lots, ...words }: Difference): ShownDifference => ({
  ...words,
  lots: someOf(lots, LOTS_NAMED),
});

/** A lot with what the list says of it, or of the lot that it is part of. */
export interface Claimed {
  readonly lot: ShopLot;
  readonly claim: Claim;
  /** The list speaks of the whole lot. */
  readonly isInherited: boolean;
  /** A later list lacks it. */
  readonly isAbsent: boolean;
}

/** The two accounts, side by side and job by job. */
export class Accounts {
  readonly floor: FloorNow;
  readonly replay: Replay;
  readonly format: Format;
  readonly now: Instant;
  readonly lots: ReadonlyMap<string, ShopLot>;
  readonly claimed: ReadonlyMap<string, Claimed>;
  readonly #runsByOven: ReadonlyMap<string, readonly Run[]>;

  constructor(books: Books, now: Instant) {
    this.floor = jobsOf(floorNow(books));
    this.replay = replayOf(books.record);
    this.format = new Format(books.plant);
    this.now = floorToMinute(now);
    const orders = keyedById(books.orders.some(({ claim }) => claim) ? books.orders : []);
    const claimed = new Map<string, Claimed>();
    this.lots = keyedById(orders.size > 0 ? this.floor.lots : []);
    for (const lot of this.lots.values()) {
      const order = lineageOf(orders, lotIdOf(lot))
        .map((id) => orders.get(id)!)
        .find(({ claim }) => claim);
      const claim = lot.step ? lot.step.listed : order?.claim;
      if (!order || !claim || claim.overruled || lot.stage === 'split') continue;
      claimed.set(lot.id, {
        lot,
        claim,
        isInherited: order.id !== lotIdOf(lot),
        isAbsent: order.absentSince !== undefined,
      });
    }
    this.claimed = claimed;
    this.#runsByOven = grouped(this.floor.runs, ({ oven }) => oven);
  }

  /** By load time. */
  runsIn(oven: string): readonly Run[] {
    return this.#runsByOven.get(oven) ?? [];
  }

  when(instant: Instant): string {
    return this.format.dayTime(instant);
  }

  /** Where the record has these lots. */
  whereIs(lots: readonly ShopLot[]): string {
    const places = lots.map(({ stage, run, outAt }) => {
      if (stage === 'running') return `in ${run}`;
      if (stage !== 'waiting') return stage.replace('-', ' ');
      return outAt === undefined ? 'waiting' : `waiting since it left ${run} on ${this.when(outAt)}`;
    });
    return [...new Set(places)].join('; ').replace(/^./, (first) => first.toUpperCase());
  }
}
