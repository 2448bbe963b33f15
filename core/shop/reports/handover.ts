import { counted, Format, someOf } from '../common/format.js';
import { keyedById } from '../common/rows.js';
import { whyHeld, type ShopLot } from '../floor/lot.js';
import { testsDue } from '../floor/test-window.js';
import { dueAtOf } from '../orders/resolve-lot.js';
import { hasPlan, releasedAs, type Shop } from '../planning/shop-plan.js';
import { staleCauses } from '../planning/staleness.js';
import { shiftsDuring } from '../plant/calendar.js';
import type { Plant } from '../plant/plant.js';
import { lotsOf, runOf, type Entry } from '../record/entry.js';
import { standingEntries } from '../record/standing.js';
import { describeEntry } from '../record/words.js';
import { DAY_MS, HOUR_MS, type Instant, type Period } from '../time/instant.js';
import { ovenStatuses, prominence, STATE_WORDS, type OvenStatus } from './oven-status.js';

export interface HandoverLine {
  readonly lead: string;
  readonly text: string;
  readonly isUrgent?: boolean;
}

export interface HandoverPart {
  readonly title: string;
  /** What matters most comes first, since paper may not have room for all. */
  readonly lines: readonly HandoverLine[];
  readonly whenEmpty: string;
}

/** What one shift tells the next, in words. The screen and the paper are both drawn from it. */
export interface Handover {
  readonly title: string;
  /** From the start of the shift that leaves to the end of the one that comes. */
  readonly period: Period;
  readonly standing: string;
  readonly parts: readonly [attention: HandoverPart, ovens: HandoverPart, toDo: HandoverPart, happened: HandoverPart];
}

const USUAL_SHIFT_MS = 8 * HOUR_MS;
const SHIFT_SEARCH_MS = 21 * DAY_MS;

/** In a shift's first hour, the handover is still the one that it was given. */
function shiftsAround(plant: Plant, now: Instant): Pick<Handover, 'title' | 'period'> {
  const shifts =
    plant.shifts.length > 0 ? shiftsDuring(plant, { from: now - SHIFT_SEARCH_MS, to: now + SHIFT_SEARCH_MS }) : [];
  const leaving = shifts.findLast(({ from }) => from <= now - HOUR_MS);
  const coming = shifts.find(({ from }) => from > now - HOUR_MS);
  return {
    title: leaving?.name && coming?.name ? `Handover: ${leaving.name} to ${coming.name}` : 'Handover',
    period: { from: leaving?.from ?? now - USUAL_SHIFT_MS, to: coming?.to ?? now + USUAL_SHIFT_MS },
  };
}

const lotList = (lots: readonly ShopLot[]): string =>
  someOf(
    lots
      .toSorted((a, b) => prominence(b) - prominence(a))
      .map(({ id, urgency, held }) => id + (held ? ' (on hold)' : urgency ? ' (hot)' : '')),
  );

function attention(
  shop: Shop,
  ovens: readonly OvenStatus[],
  { to }: Period,
  now: Instant,
  format: Format,
): HandoverLine[] {
  const devices = keyedById(shop.plant.devices);
  const open = shop.lots.filter(({ stage }) => stage === 'waiting' || stage === 'running');
  const waiting = open.filter(({ stage }) => stage === 'waiting');
  const dueSoon = waiting.filter((lot) => (dueAtOf(lot, devices.get(lot.device ?? ''), shop.plant) ?? Infinity) < to);
  const tests = testsDue(shop, to).due;
  const lots = (lead: string, some: readonly ShopLot[], isUrgent = false): HandoverLine[] =>
    some.length > 0 ? [{ lead, text: `${counted(some.length, 'lot')}: ${lotList(some)}`, isUrgent }] : [];
  const toTest = (from: Instant, until: Instant): ShopLot[] =>
    tests.filter(({ testByAt }) => from <= testByAt && testByAt < until).map(({ lot }) => lot);
  return [
    ...shop.runs.flatMap(({ id, oven, outBy }) =>
      outBy === undefined ? [] : { lead: 'Not recorded', text: `When ${id} came out of ${oven}`, isUrgent: true },
    ),
    ...lots('Test overdue', toTest(-Infinity, now), true),
    ...lots('Test this shift', toTest(now, to), true),
    ...ovens.flatMap(({ id, down }) => {
      if (!down || down.from >= to) return [];
      const times = `${down.from > now ? `from ${format.dayTime(down.from)} ` : ''}until ${format.dayTime(down.to)}`;
      return { lead: 'Oven down', text: `${id}, ${times}${down.reason ? `: ${down.reason}` : ''}` };
    }),
    ...lots(
      'Hot, waiting',
      waiting.filter(({ urgency }) => urgency),
    ),
    ...lots('Due, waiting', dueSoon),
    ...lots(
      'Part burned',
      waiting.filter(({ creditedMinutes }) => creditedMinutes),
    ),
    ...open.flatMap((lot) => (lot.held ? { lead: 'On hold', text: `${lot.id}: ${whyHeld(lot)}` } : [])),
  ];
}

function ovenLine({ id, state, run, lots }: OvenStatus, format: Format): HandoverLine {
  const text = run
    ? `${state === 'running' ? 'Until' : `${STATE_WORDS[state]}: ended`} ${format.dayTime(run.dueOutAt)} · ${[run.id, run.recipe, lotList(lots)].filter(Boolean).join(' · ')}`
    : STATE_WORDS[state];
  return { lead: id, text, isUrgent: state === 'overdue' };
}

function toDo(ovens: readonly OvenStatus[], { to }: Period, format: Format): HandoverLine[] {
  const unloads = ovens.flatMap(({ id, run, state }) =>
    run ? { at: run.dueOutAt, text: `Unload ${run.id} from ${id}`, isUrgent: state === 'overdue' } : [],
  );
  const loads = ovens.flatMap(({ id, next }) =>
    next.map(({ name = 'a batch', loadAt, recipe, lots, isOverdue }) => ({
      at: loadAt,
      text: [`Load ${name} into ${id}`, recipe, lotList(lots)].filter(Boolean).join(' · '),
      isUrgent: isOverdue,
    })),
  );
  return [...unloads, ...loads]
    .filter(({ at }) => at < to)
    .sort((a, b) => a.at - b.at)
    .map(({ at, text, isUrgent }) => ({
      lead: format.dayTime(at),
      text: isUrgent ? `Overdue: ${text}` : text,
      isUrgent,
    }));
}

/** The routine is counted, and all else is told. What was entered late is news too. */
function happened(record: readonly Entry[], { from }: Period, format: Format): HandoverLine[] {
  const entries = standingEntries(record).filter(
    ({ at, enteredAt, listed }) => at >= from || (enteredAt >= from && !listed),
  );
  const isRoutine = ({ kind, reason }: Entry): boolean =>
    kind === 'finished' || kind === 'brought-forward' || (!reason && ['loaded', 'unloaded', 'tested'].includes(kind));
  const tally = (lead: string, kind: Entry['kind'], of: (entry: Entry) => readonly string[]): HandoverLine[] => {
    const names = entries.filter((entry) => entry.kind === kind).flatMap(of);
    return names.length > 0 ? [{ lead, text: someOf(names, 6) }] : [];
  };
  const told = (entry: Entry): HandoverLine => {
    const about = runOf(entry) === undefined && entry.kind !== 'split' ? someOf(lotsOf(entry)) : '';
    const text = `${about && `${about}: `}${describeEntry(entry, format)}${entry.by && ` (${entry.by})`}`;
    return { lead: format.dayTime(entry.at), text: entry.reason ? `${text}. ${entry.reason}` : text };
  };
  return [
    ...tally('Loaded', 'loaded', (entry) => [runOf(entry)!]),
    ...tally('Unloaded', 'unloaded', (entry) => [runOf(entry)!]),
    ...tally('Tested', 'tested', lotsOf),
    ...entries
      .filter((entry) => !isRoutine(entry))
      .sort((a, b) => b.at - a.at)
      .map(told),
  ];
}

function standingOf(shop: Shop): string {
  if (!shop.release) return 'No plan released';
  const revision = `Revision ${shop.release.revision}`;
  if (!hasPlan(shop) || releasedAs(shop) === undefined) return `${revision}, changed since and not released again`;
  return staleCauses(shop).length > 0 ? `${revision}, out of date` : revision;
}

export function handoverOf(shop: Shop, record: readonly Entry[], now: Instant): Handover {
  const format = new Format(shop.plant);
  const { title, period } = shiftsAround(shop.plant, now);
  const ovens = ovenStatuses(shop, now);
  const byUnload = ovens.toSorted(
    (a, b) => (a.run?.dueOutAt ?? Number.MAX_VALUE) - (b.run?.dueOutAt ?? Number.MAX_VALUE),
  );
  return {
    title,
    period,
    standing: standingOf(shop),
    parts: [
      { title: 'Needs a person', lines: attention(shop, ovens, period, now, format), whenEmpty: 'Nothing.' },
      {
        title: 'In the ovens',
        lines: byUnload.map((oven) => ovenLine(oven, format)),
        whenEmpty: 'The plant has no oven.',
      },
      {
        title: `To do by ${format.dayTime(period.to)}`,
        lines: toDo(ovens, period, format),
        whenEmpty: 'No unload, and no released load.',
      },
      {
        title: `Since ${format.dayTime(period.from)}`,
        lines: happened(record, period, format),
        whenEmpty: 'Nothing was recorded.',
      },
    ],
  };
}
