import { examplePlant } from '../../../core/shop/example/plant.js';
import type { LotData } from '../../../core/shop/orders/lot-data.js';
import type { Plant } from '../../../core/shop/plant/plant.js';
import { DAY_MS, floorToMinute, HOUR_MS, type Instant } from '../../../core/shop/time/instant.js';
import { Random } from '../../../core/solve/random.js';

/** A Monday, 06:00 UTC. */
export const ORIGIN = Date.UTC(2026, 2, 2, 6);
const HISTORY_DAYS = 16;
const HOT_SHARE = 0.08;

export interface Kind {
  readonly ovens: number;
  /** The share of the ovens' time that the arrivals would fill if every batch were full. */
  readonly load: number;
  /** How long before it arrives a lot is listed. */
  readonly noticeHours: number;
  readonly plant?: Partial<Plant>;
  readonly costs?: Partial<Plant['costs']>;
}

const weekdays = (name: string, start: string, end: string) => ({ name, days: [1, 2, 3, 4, 5], start, end });

export const KINDS: Record<string, Kind> = {
  steady: { ovens: 6, load: 0.62, noticeHours: 24 },
  unannounced: { ovens: 5, load: 0.55, noticeHours: 0 },
  weekdays: {
    ovens: 4,
    load: 0.45,
    noticeHours: 8,
    plant: { shifts: [weekdays('Early', '06:00', '14:00'), weekdays('Late', '14:00', '22:00')] },
  },
  'backlog-prices': { ovens: 5, load: 0.58, noticeHours: 24, costs: { finishPerHour: 40 } },
  subcontract: { ovens: 4, load: 0.85, noticeHours: 16, costs: { deferral: 'subcontract' } },
};

export interface Arriving {
  readonly id: string;
  readonly data: LotData & { readonly readyAt: Instant };
}

/** Weeks of generated arrivals from a day before `ORIGIN` on, and the finished lots of the weeks before. */
export interface RunningFloor {
  readonly plant: Plant;
  readonly noticeHours: number;
  readonly history: readonly Arriving[];
  readonly lots: readonly Arriving[];
}

/** The example's ovens and devices, with lots that arrive at random. A hot lot has a day or so to spare, others up to five. */
export function runningFloor(kind: Kind, days: number, seed: number): RunningFloor {
  const random = new Random(seed);
  const example = examplePlant('UTC', kind.ovens);
  const plant: Plant = {
    ...example,
    shifts: [],
    boards: example.boards.map(({ id, count }) => ({ id, count: 2 * count })),
    costs: { finishPerHour: 0, ovenPerHour: 5, hotFactor: 3, lateFee: 25, ...kind.costs },
    ...kind.plant,
  };
  const mix = plant.devices.flatMap((device) => Array(device.hours > 48 ? 1 : 3).fill(device));
  const slotHoursALot = (7 * mix.reduce((sum, { hours }) => sum + hours + 2, 0)) / mix.length;
  const gapMs = (HOUR_MS * slotHoursALot) / (kind.load * plant.ovens.reduce((sum, { slots }) => sum + slots, 0));
  const all: Arriving[] = [];
  for (
    let at = ORIGIN - HISTORY_DAYS * DAY_MS;
    at < ORIGIN + days * DAY_MS;
    at -= gapMs * Math.log(1 - random.fraction())
  ) {
    const device = random.pick(mix);
    const isHot = random.fraction() < HOT_SHARE;
    const readyAt = floorToMinute(at);
    const dueAt = readyAt + (device.hours + (isHot ? random.between(10, 32) : random.between(20, 120))) * HOUR_MS;
    const data = { device: device.id, boards: random.between(2, 12), readyAt, dueAt, ...(isHot && { urgency: 1 }) };
    all.push({ id: `L${String(all.length + 1).padStart(4, '0')}`, data });
  }
  const first = all.findIndex(({ data }) => data.readyAt >= ORIGIN - DAY_MS);
  return { plant, noticeHours: kind.noticeHours, history: all.slice(0, first), lots: all.slice(first) };
}
