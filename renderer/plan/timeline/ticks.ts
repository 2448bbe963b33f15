import type { Format } from '../../../core/shop/common/format.js';
import { DAY_MS, HOUR_MS, type Instant, type Period } from '../../../core/shop/time/instant.js';

export interface Tick extends Period {
  readonly label: string;
}

const HOUR_STEPS = [1, 2, 3, 6, 12];
const DAY_STEPS = [1, 2, 7, 14, 28, 91, 364, 3640];
/** 5 January 1970, so that weeks begin on Monday. */
const A_MONDAY = 4 * DAY_MS;

/** Round times on the wall clock, which a clock change makes uneven. */
function wallSteps(format: Format, { from, to }: Period, stepMs: number): Instant[] {
  const { zone } = format;
  const instants = new Set<Instant>();
  const first = Math.floor((zone.wall(from) - A_MONDAY) / stepMs) * stepMs + A_MONDAY;
  for (let wall = first; wall <= zone.wall(to) + stepMs; wall += stepMs) instants.add(zone.instant(wall));
  return [...instants];
}

const between = (instants: Instant[], label: (instant: Instant) => string): Tick[] =>
  instants.slice(0, -1).map((from, at) => ({ from, to: instants[at + 1]!, label: label(from) }));

export function dayTicks(format: Format, period: Period, pxPerMs: number): Tick[] {
  const days = DAY_STEPS.find((step) => step * DAY_MS * pxPerMs >= 52) ?? DAY_STEPS.at(-1)!;
  const roomy = days * DAY_MS * pxPerMs >= 84;
  const label = (instant: Instant): string => {
    if (days > 28) return format.zone.local(instant).slice(0, 7);
    return roomy ? format.day(instant) : format.day(instant).replace(days > 2 ? /^\w+ / : / \w+$/, '');
  };
  return between(wallSteps(format, period, days * DAY_MS), label);
}

export function hourTicks(format: Format, period: Period, pxPerMs: number): Tick[] {
  const hours = HOUR_STEPS.find((step) => step * HOUR_MS * pxPerMs >= 44);
  return hours
    ? between(wallSteps(format, period, hours * HOUR_MS), (instant) => format.zone.local(instant).slice(-5))
    : [];
}
