import { firstWhere } from '../../model/spans.js';
import { keyedById } from '../common/rows.js';
import type { Plant } from '../plant/plant.js';
import { DAY_MS, HOUR_MS, type Instant } from '../time/instant.js';
import type { FloorNow } from './floor-now.js';
import type { ShopLot } from './lot.js';

// Many plants record their tests elsewhere. So a lot is watched only if some test was recorded in its time: from two
// weeks before it came out until its window closed. The first test on record then wakes no old lot, and a plant that
// stops recording is soon left in peace.

const HABIT_MS = 14 * DAY_MS;
/** A window is near its end in its last quarter, and at most this long before. */
const MOST_NEAR_MS = DAY_MS;

/** A lot that has had its burn-in, and has no electrical test on record. */
export interface UntestedLot {
  readonly lot: ShopLot;
  readonly testByAt: Instant;
  readonly nearAt: Instant;
  /** A tested lot which shows that the plant was recording tests at the time. With none, the lot is not watched. */
  readonly witness?: string;
}

/** In milliseconds. */
export function testWindowsOf(plant: Plant): (lot: Pick<ShopLot, 'device'>) => number {
  const devices = keyedById(plant.devices);
  return ({ device = '' }) => (devices.get(device)?.testWindowHours ?? plant.testWindowHours) * HOUR_MS;
}

const found = new WeakMap<FloorNow['lots'], readonly UntestedLot[]>();

/** Soonest first. */
export function untestedLots({ plant, lots }: FloorNow): readonly UntestedLot[] {
  if (found.has(lots)) return found.get(lots)!;
  const windowOf = testWindowsOf(plant);
  const tested = lots.filter(({ testedAt }) => testedAt !== undefined).sort((a, b) => a.testedAt! - b.testedAt!);
  const untested = lots.flatMap((lot): UntestedLot | [] => {
    const { stage, finishedAt, testedAt, outAt } = lot;
    if (stage !== 'done' || finishedAt === undefined || testedAt !== undefined) return [];
    const testByAt = finishedAt + windowOf(lot);
    const last = tested[firstWhere(tested, (other) => other.testedAt! > testByAt) - 1];
    // Of a lot that only a list calls finished, no one knows when the window began.
    const isWatched = outAt !== undefined && last !== undefined && last.testedAt! >= finishedAt - HABIT_MS;
    const nearAt = testByAt - Math.min(MOST_NEAR_MS, windowOf(lot) / 4);
    return { lot, testByAt, nearAt, ...(isWatched && { witness: last.id }) };
  });
  untested.sort((a, b) => a.testByAt - b.testByAt);
  found.set(lots, untested);
  return untested;
}

export interface TestsDue {
  /** The watched lots that are near or past their test-by time, soonest first. Each stays until it is dealt with. */
  readonly due: readonly (UntestedLot & { readonly isPast: boolean })[];
  /** How many other lots are near or past it. */
  readonly unwatched: number;
}

export function testsDue(floor: FloorNow, now: Instant): TestsDue {
  const near = untestedLots(floor).filter(({ nearAt }) => nearAt <= now);
  const due = near.flatMap((it) => (it.witness === undefined ? [] : { ...it, isPast: it.testByAt < now }));
  return { due, unwatched: near.length - due.length };
}
