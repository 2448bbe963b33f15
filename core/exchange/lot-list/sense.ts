import { counted, duration, someOf } from '../../shop/common/format.js';
import type { Plant } from '../../shop/plant/plant.js';
import { DAY_MS, type Instant } from '../../shop/time/instant.js';
import { Zone } from '../../shop/time/zone.js';
import { textOf } from '../table/table.js';
import { isDate } from '../values/moment.js';
import type { ListedLot, Reading } from './reading.js';

const YEAR_MS = 366 * DAY_MS;
/** Life tests run to 1,000 h, and now and then to twice that. */
const LONGEST_MINUTES = 2000 * 60;
const SHORTEST_MINUTES = 10;
/** How many times more or less than its device's hours, or than the list's usual hours, is far. */
const FAR = { fromDevice: 2, fromUsual: 50 };

const isFar = (a: number, b: number, times: number): boolean => a >= b * times || b >= a * times;

/** What is hard to believe of a burn-in time, beside the minutes that are `expected` where any are. */
export function oddBurnIn(minutes: number, expected = NaN, whose = "the device's"): string | undefined {
  if (minutes === 0) return 'no burn-in at all';
  if (expected > 0) return isFar(minutes, expected, FAR.fromDevice) ? `a burn-in far from ${whose}` : undefined;
  if (minutes < SHORTEST_MINUTES) return 'a burn-in of only minutes';
  return minutes > LONGEST_MINUTES ? 'a burn-in of months' : undefined;
}

/**
 * The last check of a list that could be read: whatever the cause, is what it says believable? Each warning names
 * its lots. They are still taken, since an odd figure can be right.
 */
export function senseWarnings(reading: Reading, plant: Plant, now: Instant): string[] {
  const lots = reading.lots.filter(({ state }) => state === 'waiting' || state === 'held' || state === 'running');
  const zone = Zone.named(plant.timeZone);
  const deviceHours = new Map(plant.devices.map(({ id, hours }) => [id, hours]));
  const usual = lots.flatMap(({ data }) => data.minutes || []).sort((a, b) => a - b);
  const median = usual.length >= 5 ? usual[usual.length >> 1] : undefined;
  const day = (instant: Instant): string => zone.local(instant).slice(0, 10);

  const found = new Map<string, string[]>();
  for (const lot of lots) {
    const warn = (what: string, detail?: string): void => {
      if (!found.has(what)) found.set(what, []);
      found.get(what)!.push(detail ? `${lot.id} (${detail})` : lot.id);
    };
    const { minutes, device, readyAt, dueAt } = lot.data;
    const ofDevice = (deviceHours.get(device ?? '') ?? NaN) * 60;
    const odd = minutes === undefined ? ofDevice === 0 && oddBurnIn(0) : oddBurnIn(minutes, ofDevice);
    if (odd)
      warn(
        odd,
        minutes ? duration(minutes) + (ofDevice > 0 ? `, not ${duration(Math.round(ofDevice))}` : '') : undefined,
      );
    else if (minutes && median && !(ofDevice > 0) && isFar(minutes, median, FAR.fromUsual))
      warn("a burn-in far from the other lots'", duration(minutes));
    if (dueAt !== undefined && Math.abs(dueAt - now) > YEAR_MS) warn('a due date over a year away', day(dueAt));
    if (readyAt !== undefined && readyAt - now > YEAR_MS) warn('a ready time over a year away', day(readyAt));
    else if (readyAt !== undefined && readyAt > now && readyAt - (dueAt ?? Infinity) > DAY_MS)
      warn('a due date before the ready time');
    if (lot.loadedAt !== undefined && lot.loadedAt - now > DAY_MS / 24)
      warn('a load time that is still to come', day(lot.loadedAt));
  }
  const last = reading.lots.at(-1);
  const isUnlike = reading.lots.length > 1 && reading.lots.every((lot) => /\d/.test(lot.id) === (lot !== last));
  if (isUnlike && last!.state === 'waiting')
    found.set("an id unlike the others' and the last row, as a total would", [last!.id]);
  const loaded = loadedButWaiting(reading, lots);
  if (loaded.length > 0) found.set('a load time, but no status that keeps it from being planned again', loaded);
  return [...found].map(([what, ids]) => `${counted(ids.length, 'lot has', 'lots have')} ${what}: ${someOf(ids)}.`);
}

/** A lot that has been in an oven must not be planned again for want of a status. */
function loadedButWaiting({ columns, rows }: Reading, lots: readonly ListedLot[]): string[] {
  const [loaded, status] = ['loaded', 'status'].map((wanted) => columns.find(({ field }) => field === wanted)?.index);
  if (loaded === undefined) return [];
  const isUnsaid = new Set(
    rows
      .filter(({ cells }) => textOf(cells[status ?? -1]) === '' && isDate(cells[loaded] ?? ''))
      .map(({ number }) => number),
  );
  return lots.filter(({ row }) => isUnsaid.has(row)).map(({ id }) => id);
}
