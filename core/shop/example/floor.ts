import { Random } from '../../solve/random.js';
import { byId, idsOf } from '../common/rows.js';
import type { Order } from '../orders/order.js';
import type { Device } from '../plant/plant.js';
import { HOUR_MS, type Instant } from '../time/instant.js';
import { appended } from '../workspace/recording.js';
import { emptyWorkspace, type Workspace } from '../workspace/workspace.js';
import { examplePlant, withCrewAndSteps } from './plant.js';

export interface FloorRecipe {
  readonly ovens: number;
  readonly lots: number;
  readonly seed: number;
  readonly now: Instant;
  readonly timeZone?: string;
}

const HOLD_NOTE = 'Waiting for engineering disposition';

function generateLot(at: number, device: Device, random: Random, hour: Instant, spreadHours: number): Order {
  const sockets = device.socketsPerBoard!;
  const readyHours = random.fraction() < 0.55 ? 0 : random.between(2, Math.round(0.7 * spreadHours));
  const dueHours = readyHours + Math.round(device.hours! * 1.3) + random.between(10, 2 * spreadHours);
  const chance = random.fraction();
  const id = `W${41_000 + at * 7 + random.below(7)}.${random.between(1, 4)}`;
  const listed = {
    device: device.id,
    quantity: random.between(2, 12) * sockets - random.below(sockets / 2),
    ...(readyHours > 0 && { readyAt: hour + readyHours * HOUR_MS }),
    dueAt: hour + dueHours * HOUR_MS,
    ...(chance < 0.08 && { urgency: 1 }),
    ...(chance > 0.985 && { note: HOLD_NOTE }),
  };
  return { id, origin: 'list', seenAt: hour, listed };
}

/** A generated floor of any size, with every time counted from the start of the hour of `now`. */
export function generateFloor({ ovens, lots, seed, now, timeZone = 'UTC' }: FloorRecipe): Workspace {
  const random = new Random(seed);
  const plant = examplePlant(timeZone, ovens);
  const hour = Math.floor(now / HOUR_MS) * HOUR_MS;
  const spreadHours = Math.max(24, Math.round((3.6 * lots) / ovens));
  // Long runs are the rarer ones.
  const mix = plant.devices.flatMap((device) => Array<Device>(device.hours! > 48 ? 1 : 2).fill(device));
  const maintenance = [{ from: hour + 50 * HOUR_MS, to: hour + 60 * HOUR_MS, reason: 'Calibration' }];
  const orders = Array.from({ length: lots }, (_, at) => generateLot(at, random.pick(mix), random, hour, spreadHours));
  const held = idsOf(orders.filter(({ listed }) => listed.note === HOLD_NOTE));
  const workspace = {
    ...emptyWorkspace(timeZone),
    plant: {
      ...plant,
      ovens: plant.ovens.map((oven, at) => (at % 6 === 1 ? { ...oven, downtime: maintenance } : oven)),
    },
    orders: orders.sort(byId),
  };
  const hold = { kind: 'held', lots: held, at: hour, reason: HOLD_NOTE, listed: true } as const;
  return appended(workspace, held.length > 0 ? [hold] : [], '', now);
}

export function exampleFloor(now: Instant, timeZone: string): Workspace {
  const workspace = generateFloor({ ovens: 6, lots: 120, seed: 8, now, timeZone });
  return { ...workspace, plant: withCrewAndSteps(workspace.plant) };
}
