import { InputError } from '../../model/input-error.js';
import { readJson } from '../../model/json.js';
import { validate } from '../../model/validate.js';
import { plantSchema } from './plant-schema.js';
import { emptyPlant, type BoardStock, type Plant, type PlantOven } from './plant.js';
import { isTimeZone, parseIsoTime, Zone } from '../time/zone.js';

const FORMAT = 'ovenbird-plant';
const VERSION = 1;

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Changes the objects of a list, and leaves anything else for the schema to report. */
const mapObjects = (value: unknown, change: (entry: Fields, at: number) => Fields): unknown =>
  Array.isArray(value) ? value.map((entry: unknown, at) => (isFields(entry) ? change(entry, at) : entry)) : value;

/** `place` names the list of ovens or boards. */
function withInstants(rows: unknown, zone: Zone, place: string): unknown {
  return mapObjects(rows, (row, rowAt) => {
    const downtime = mapObjects(row.downtime, (period, at) => {
      const read = (end: 'from' | 'to'): number =>
        parseIsoTime(String(period[end] ?? ''), zone, `${place}[${rowAt}].downtime[${at}].${end}`);
      return { ...period, from: read('from'), to: read('to') };
    });
    return downtime === undefined ? row : { ...row, downtime };
  });
}

/** Reads a plant file. Every field but `ovens` has a default; `fallbackZone` is that of `timeZone`. */
export function readPlantFile(bytes: Uint8Array, fileName: string, fallbackZone: string): Plant {
  const content = readJson(bytes, fileName);
  if (!isFields(content) || !('ovens' in content) || 'lots' in content || (content.format ?? FORMAT) !== FORMAT) {
    throw new InputError(`${fileName} is not a plant file. Export one from the Plant screen to see the format.`);
  }
  const { version = VERSION, ...given } = content;
  delete given.format;
  if (version !== VERSION) {
    throw new InputError(`${fileName} has format version ${JSON.stringify(version)}. Update Ovenbird to read it.`);
  }
  const defaults = emptyPlant(fallbackZone);
  const zoneName = typeof given.timeZone === 'string' && isTimeZone(given.timeZone) ? given.timeZone : fallbackZone;
  const plant = {
    ...defaults,
    ...given,
    ...(isFields(given.costs) && { costs: { ...defaults.costs, ...given.costs } }),
    ovens: withInstants(given.ovens, Zone.named(zoneName), `${fileName}, ovens`),
    ...('boards' in given && { boards: withInstants(given.boards, Zone.named(zoneName), `${fileName}, boards`) }),
  };
  return validate(plantSchema, plant, `${fileName} is not a valid plant`);
}

export function writePlantFile(plant: Plant): string {
  const zone = Zone.named(plant.timeZone);
  const withTimes = (row: PlantOven | BoardStock): object => ({
    ...row,
    downtime: row.downtime?.map((period) => ({ ...period, from: zone.iso(period.from), to: zone.iso(period.to) })),
  });
  const lists = { ovens: plant.ovens.map(withTimes), boards: plant.boards.map(withTimes) };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...plant, ...lists }, undefined, 2)}\n`;
}
