import { mappingSchema, type Mapping } from '../exchange/lot-list/mapping.js';
import { readLotList } from '../exchange/lot-list/read-lot-list.js';
import { senseWarnings } from '../exchange/lot-list/sense.js';
import { takeLots, type Remedies } from '../exchange/lot-list/take-lots.js';
import { InputError } from '../model/input-error.js';
import type { Lot } from '../model/problem.js';
import { validate } from '../model/validate.js';
import { SHOP_LIMITS } from '../shop/common/fields.js';
import { floorNow } from '../shop/floor/floor-now.js';
import type { ListRow } from '../shop/orders/merge-list.js';
import { withKnownSteps } from '../shop/orders/step-rows.js';
import { plannableLots } from '../shop/planning/problem-lots.js';
import { linked } from '../shop/planning/step-links.js';
import { readPlantFile } from '../shop/plant/plant-file.js';
import { emptyPlant, type Plant } from '../shop/plant/plant.js';
import { floorToMinute, type Instant } from '../shop/time/instant.js';
import { parseIsoTime, Zone } from '../shop/time/zone.js';
import { leftOutWarning, listedFloor } from './listed-floor.js';

export interface ReadLotsOptions {
  /** Names the list in messages. */
  readonly fileName?: string;
  /** Tick 0, such as `2026-03-02T06:00`. Default now. */
  readonly start?: string;
  /** Default: the plant's, or else the system's. */
  readonly timeZone?: string;
  /** The content of a plant file, whose device table fills in what the list leaves out. */
  readonly plant?: Uint8Array;
  /** Names the plant file in messages. */
  readonly plantName?: string;
  readonly mapping?: Mapping;
}

export interface ReadList {
  readonly name: string;
  readonly plant: Plant;
  /** In the order of the list, whatever their state. */
  readonly rows: readonly ListRow[];
  readonly startAt: Instant;
  readonly warnings: string[];
}

function systemZone(): string {
  const { timeZone = 'Etc/Unknown' } = Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? 'UTC' : timeZone;
}

function startOf(start: string | undefined, zone: Zone): Instant {
  const instant = start === undefined ? Date.now() : parseIsoTime(start, zone, 'The start');
  if (instant >= SHOP_LIMITS.earliest && instant <= SHOP_LIMITS.latest) return floorToMinute(instant);
  throw new InputError(`The start, "${start}", is not between the years 1990 and 2200. Check its year.`);
}

/** Reads a lot list and its plant. The warnings say nothing yet of running lots, which `read` and `plan` treat apart. */
export async function readList(bytes: Uint8Array, options: ReadLotsOptions, remedyFor: Remedies): Promise<ReadList> {
  const { fileName = 'The lot list', plantName = 'The plant file', timeZone } = options;
  const fallbackZone = Zone.named(timeZone ?? systemZone()).name;
  const given = options.plant ? readPlantFile(options.plant, plantName, fallbackZone) : emptyPlant(fallbackZone);
  const plant = { ...given, timeZone: timeZone ?? given.timeZone };
  const zone = Zone.named(plant.timeZone);
  const startAt = startOf(options.start, zone);
  const mapping = validate(mappingSchema, options.mapping ?? {}, 'The mapping is not valid');
  const reading = await readLotList({ name: fileName, bytes }, { zone, startAt, mapping, plant });
  const rows = withKnownSteps(reading.lots, plant);
  const leftOut = (['held', 'finished', 'scrapped'] as const).flatMap((state) => leftOutWarning(rows, state));
  const warnings = [...takeLots(reading, plant, remedyFor), ...leftOut, ...senseWarnings(reading, plant, startAt)];
  return { name: fileName, plant, rows, startAt, warnings };
}

/** The waiting lots, and the warning that the running ones are not among them. */
export function problemLots(list: ReadList): { lots: Lot[]; warnings: string[] } {
  const { plant, rows, startAt } = list;
  const hasOvens = plant.ovens.length > 0;
  const warnings = leftOutWarning(rows, 'running');
  const waiting = { ...list, rows: rows.filter(({ state }) => state === 'waiting') };
  const floor = floorNow(listedFloor(waiting, (warning) => warnings.push(warning)));
  // With no plant to check them against, the ovens that a lot names stand as they are.
  const lots = plannableLots(floor, startAt).map(([job, lot]) =>
    linked(job.ovens && !hasOvens ? { ...lot, ovens: job.ovens } : lot, job, startAt, startAt),
  );
  return { lots, warnings };
}
