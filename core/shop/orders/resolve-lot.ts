import { tidyCost } from '../../model/cost.js';
import type { LotData } from './lot-data.js';
import { keyedById } from '../common/rows.js';
import type { Device, LotCosts, Plant } from '../plant/plant.js';
import { instantOf, minutesDown, minutesUp, type Instant } from '../time/instant.js';

/** A lot with everything that its device and the plant fill in. */
export interface ResolvedLot extends LotCosts {
  readonly id: string;
  /** The burn-in that it needs in all. */
  readonly needMinutes: number;
  /** The burn-in that it still needs. */
  readonly minutes: number;
  /** The burn-in that it still tolerates. */
  readonly maxMinutes?: number;
  readonly boards: number;
  /** It has a quantity, but no device says how many fit a board, so it counts as one board. */
  readonly boardsAssumed: boolean;
  readonly boardType?: string;
  readonly recipe: string;
  readonly readyAt?: Instant;
  readonly dueAt?: Instant;
  readonly ovens?: readonly string[];
  readonly testWindowHours: number;
}

/** Why a lot cannot be planned yet: nothing says how long it burns in. */
export type Gap =
  { readonly kind: 'no-hours' } | { readonly kind: 'unknown-device' | 'device-without-hours'; readonly device: string };

export type Resolution = { readonly ok: true; readonly lot: ResolvedLot } | { readonly ok: false; readonly gap: Gap };

/** A lot's data, and how far it has got. */
export interface Resolvable extends LotData {
  readonly id: string;
  /** When Ovenbird first heard of it. */
  readonly seenAt?: Instant;
  /** All the time that it has ever had at temperature. */
  readonly servedMinutes?: number;
  /** The part of `servedMinutes` from before it was ordered burned again. The rest counts against its most hours. */
  readonly earlierMinutes?: number;
  /** The part of `servedMinutes` that counts toward the time that it needs. */
  readonly creditedMinutes?: number;
  /** What it needs in all, once it has been in an oven: an extension adds to it, and it outlasts a device's change. */
  readonly needMinutes?: number;
  /** Of a sub-lot: its part of the whole lot, and so of the device's and plant's costs. */
  readonly share?: number;
  /** Of one step of a lot: its part of the cost of deferring the lot. Only the last step has the due date. */
  readonly stepShare?: number;
  readonly hasNextStep?: boolean;
}

const inMinutes = (hours: number | undefined, round: (minutes: number) => number): number | undefined =>
  hours === undefined ? undefined : round(hours * 60);

export const deviceMinutes = (device: Device | undefined): number | undefined => inMinutes(device?.hours, minutesUp);

/** Nothing when neither the lot nor its device can say. */
export const boardsOf = ({ boards, quantity }: LotData, device: Device | undefined): number | undefined =>
  boards ?? (quantity && device?.socketsPerBoard ? Math.ceil(quantity / device.socketsPerBoard) : undefined);

export const arrivalOf = ({ readyAt, seenAt }: Omit<Resolvable, 'id'>): Instant | undefined => readyAt ?? seenAt;

/** Its own due date, or else the one that the target cycle time gives it. */
export function dueAtOf(lot: Omit<Resolvable, 'id'>, device: Device | undefined, plant: Plant): Instant | undefined {
  if (lot.hasNextStep) return undefined;
  const arrival = arrivalOf(lot);
  const target = inMinutes(device?.targetCycleHours ?? plant.targetCycleHours, minutesDown);
  return lot.dueAt ?? (arrival === undefined || target === undefined ? undefined : instantOf(arrival, target));
}

export function lotResolver(plant: Plant): (lot: Resolvable) => Resolution {
  const devices = keyedById(plant.devices);
  return (lot) => {
    const device = lot.device === undefined ? undefined : devices.get(lot.device);
    const minutes = lot.needMinutes ?? lot.minutes ?? deviceMinutes(device);
    if (minutes === undefined) {
      if (lot.device === undefined) return { ok: false, gap: { kind: 'no-hours' } };
      return { ok: false, gap: { kind: device ? 'device-without-hours' : 'unknown-device', device: lot.device } };
    }
    const maxMinutes = lot.maxMinutes ?? inMinutes(device?.maxHours, minutesDown);
    const exposed = (lot.servedMinutes ?? 0) - (lot.earlierMinutes ?? 0);
    const left = Math.max(0, minutes - (lot.creditedMinutes ?? 0));
    // The plant's limit is on sharing a batch. It never bars a lot from the hours that it still needs.
    const shared =
      plant.overBurnPercent === undefined ? undefined : left + minutesDown((minutes * plant.overBurnPercent) / 100);
    const boards = boardsOf(lot, device);
    const heat = 1 + (lot.urgency ?? 0) * (plant.costs.hotFactor - 1);
    const cost = (field: keyof LotCosts): number | undefined => {
      const usual = device?.[field] ?? plant.costs[field];
      return lot[field] ?? (usual === undefined ? undefined : tidyCost(usual * heat * (lot.share ?? 1)));
    };
    const deferCost = lot.mustRun ? undefined : cost('deferCost');
    return {
      ok: true,
      lot: {
        id: lot.id,
        needMinutes: minutes,
        minutes: left,
        maxMinutes: maxMinutes === undefined ? shared : Math.max(0, maxMinutes - exposed),
        boards: boards ?? 1,
        boardsAssumed: boards === undefined && lot.quantity !== undefined,
        boardType: lot.boardType ?? device?.boardType,
        recipe: lot.recipe ?? device?.recipe ?? '',
        readyAt: lot.readyAt,
        dueAt: dueAtOf(lot, device, plant),
        ovens: lot.ovens,
        deferCost: deferCost && lot.stepShare ? tidyCost(deferCost * lot.stepShare) : deferCost,
        lateFee: cost('lateFee'),
        latePerHour: cost('latePerHour'),
        testWindowHours: device?.testWindowHours ?? plant.testWindowHours,
      },
    };
  };
}

export function describeGap(gap: Gap): string {
  switch (gap.kind) {
    case 'no-hours':
      return 'It has no burn-in hours. Give it hours, or a device that has them.';
    case 'unknown-device':
      return `It has no burn-in hours, and its device ${gap.device} is not in the plant. Add the device, or give it hours.`;
    case 'device-without-hours':
      return `Neither it nor its device ${gap.device} has burn-in hours. Give them to either.`;
  }
}
