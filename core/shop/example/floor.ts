import { Random } from '../../solve/random.js';
import type { ShopLot } from '../orders/lot-data.js';
import type { Device } from '../plant/plant.js';
import { HOUR_MS, type Instant } from '../time/instant.js';
import { byId, type Workspace } from '../workspace/workspace.js';
import { examplePlant } from './plant.js';

export interface FloorRecipe {
  readonly ovens: number;
  readonly lots: number;
  readonly seed: number;
  readonly now: Instant;
  readonly timeZone?: string;
}

function generateLot(at: number, device: Device, random: Random, hour: Instant, spreadHours: number): ShopLot {
  const sockets = device.socketsPerBoard!;
  const readyHours = random.fraction() < 0.55 ? 0 : random.between(2, Math.round(0.7 * spreadHours));
  const dueHours = readyHours + Math.round(device.hours! * 1.3) + random.between(10, 2 * spreadHours);
  const chance = random.fraction();
  return {
    id: `W${41_000 + at * 7 + random.below(7)}.${random.between(1, 4)}`,
    device: device.id,
    quantity: random.between(2, 12) * sockets - random.below(sockets / 2),
    ...(readyHours > 0 && { readyAt: hour + readyHours * HOUR_MS }),
    dueAt: hour + dueHours * HOUR_MS,
    ...(chance < 0.08 && { urgency: 1 }),
    ...(chance > 0.985 && { held: true, note: 'Waiting for engineering disposition' }),
    stage: 'waiting',
    origin: 'list',
  };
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
  return {
    plant: {
      ...plant,
      ovens: plant.ovens.map((oven, at) => (at % 6 === 1 ? { ...oven, downtime: maintenance } : oven)),
    },
    lots: Array.from({ length: lots }, (_, at) => generateLot(at, random.pick(mix), random, hour, spreadHours)).sort(
      byId,
    ),
    runs: [],
  };
}

export const exampleFloor = (now: Instant, timeZone: string): Workspace =>
  generateFloor({ ovens: 6, lots: 120, seed: 8, now, timeZone });
