import { counted, duration } from '../../shop/common/format.js';
import type { SheetBatch } from '../../shop/release/sheet.js';
import { DAY_MS, MINUTE_MS, tickOf } from '../../shop/time/instant.js';
import { markup, type Markup } from './markup.js';
import type { PrintedPlan } from './page.js';

const DAY_MINUTES = DAY_MS / MINUTE_MS;

/** `2 days 1 h 30 min`, which is easier to add to a date than 49 h 30 min. */
function inDays(minutes: number): string {
  const [days, rest] = [Math.floor(minutes / DAY_MINUTES), minutes % DAY_MINUTES];
  return [days > 0 && counted(days, 'day'), (rest > 0 || days === 0) && duration(rest)].filter(Boolean).join(' ');
}

/** A sum on the wall clock is wrong across a clock change. It looks as far as a load that is two days late. */
function clockChange({ loadAt, endAt, latestUnloadAt = endAt }: SheetBatch, { format, now }: PrintedPlan): string {
  const { zone } = format;
  let [before, after] = [loadAt - DAY_MS, latestUnloadAt + Math.max(0, now - loadAt) + 2 * DAY_MS];
  const minutes = tickOf(zone.offsetMs(before), zone.offsetMs(after));
  if (minutes === 0) return '';
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (zone.offsetMs(middle) === zone.offsetMs(before)) before = middle;
    else after = middle;
  }
  const [way, remedy] = minutes > 0 ? ['forward', 'add'] : ['back', 'take off'];
  return `The clocks go ${way} on ${format.day(after)}: if they change between load and unload, ${remedy} ${duration(minutes)}.`;
}

/** The line on which the crew works out the unload from the time that the batch really went in. */
export function unloadSum(batch: SheetBatch, plan: PrintedPlan): Markup {
  const { loadAt, endAt, latestUnloadAt, burnInMinutes } = batch;
  const minutes = tickOf(loadAt, endAt);
  const overhead = minutes - burnInMinutes;
  const remarks = [
    overhead > 0 && `That is ${duration(burnInMinutes)} of burn-in and ${duration(overhead)} of ramp and handling.`,
    clockChange(batch, plan),
  ];
  return markup`<div class="sum">
    <p>Really loaded <u></u> <strong>+ ${inDays(minutes)}</strong> = earliest unload <u></u>
    ${latestUnloadAt !== undefined && markup`<span>Loaded <strong>+ ${inDays(tickOf(loadAt, latestUnloadAt))}</strong> = latest <u></u></span>`}</p>
    <p class="remark">${remarks.filter(Boolean).join(' ')}</p>
  </div>`;
}
