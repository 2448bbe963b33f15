import type { Device } from '../../shop/plant/plant.js';
import { DAY_MS, type Instant } from '../../shop/time/instant.js';
import { textOf, type Cell, type Row } from '../table/table.js';
import { dateByPattern, isWeekPattern, lacksYear } from '../values/date-pattern.js';
import { dayOf } from '../values/date-text.js';
import { isDate } from '../values/moment.js';
import { ask, drop, isBareNumber, minutesIn, mostly, type Claim } from './claim.js';
import { CLOCK_FIELDS, KINDS } from './column-names.js';
import { FIELD_LABELS, type Field } from './mapping.js';
import { namesBurnIn, namesOtherWork, partsOf, wordsOf } from './name-parts.js';
import { quoted } from './reading.js';

const inUnits = (field: Field, unknown: string): [string, string][] =>
  /shift|schicht|équipe|turno|班/i.test(unknown)
    ? [8, 12].map((hours) => [`${field}:${hours}h`, `Shifts of ${hours} h`])
    : (['hours', 'minutes', 'days'] as const).map((unit) => [`${field}:${unit}`, `${FIELD_LABELS[field]} in ${unit}`]);

/** Keeps a name that does not speak of burn-in from overriding what the plant's device table says. */
export function spareDeviceTable(claims: readonly Claim[], devices: readonly Device[]): void {
  const deviceAt = claims.find(({ field }) => field === 'device')?.index ?? -1;
  const byId = new Map(deviceAt < 0 ? [] : devices.map((device) => [device.id, device]));
  const deviceIn = (row: Row): Device | undefined => byId.get(textOf(row.cells[deviceAt]));
  for (const claim of claims) {
    const { field, name, basis } = claim;
    if (basis === 'given' || (basis === 'known' && field !== 'duration') || !field || claim.cells.length === 0)
      continue;
    const choice = [[field, FIELD_LABELS[field]]] as const;
    const overriding = `The column ${name} could be ${FIELD_LABELS[field]}, and would then override the device table.`;
    if (field === 'duration' || field === 'maxDuration') {
      const minutes = [...minutesIn(claim)];
      const hoursIn = (row: Row): number | undefined => deviceIn(row)?.[field === 'duration' ? 'hours' : 'maxHours'];
      const overrides = minutes.some(([row, own]) => Math.abs(own - (hoursIn(row) ?? NaN) * 60) >= 1);
      const isBrief =
        field === 'duration' &&
        minutes.length > 0 &&
        minutes.every(([, own]) => own < 10) &&
        claim.hints.unit !== undefined;
      const isTicks =
        namesBurnIn(name) &&
        basis === 'loose' &&
        !claim.hints.unit &&
        claim.cells.every((cell) => /^[01]$/.test(textOf(cell)));
      if ((namesBurnIn(name) && !isTicks) || (basis === 'known' && !(isBrief && overrides))) continue;
      if (overrides && (isBrief || namesOtherWork(name)))
        drop(claim, `The column ${name} is not taken for the burn-in time, which the device table gives.`);
      else if (overrides && (field === 'duration' || basis === 'new')) ask(claim, overriding, choice);
      else if (isBrief || isTicks)
        ask(claim, `The column ${name} could be the burn-in time, but its values are very small for that.`, choice);
    } else if (field === 'recipe' || field === 'boardType') {
      const differs = (cell: Cell, at: number): boolean =>
        (deviceIn(claim.rows[at]!)?.[field] ?? textOf(cell)) !== textOf(cell);
      if (!/temp|温度|溫度|온도/.test(wordsOf(name)) && claim.cells.some(differs)) ask(claim, overriding, choice);
    } else if (field === 'boards' && basis === 'loose' && claim.rows.some((row) => deviceIn(row)?.socketsPerBoard)) {
      ask(claim, overriding, [...choice, ['quantity', FIELD_LABELS.quantity]]);
    }
  }
}

/** Words of a new name for a length of time that leave no room for a unit. */
const PLAIN_WORDS =
  /\b(burn ?in|b ?i|bake|soak|stress|oven|chamber|dwell|ag[e]?ing|htol|exposure|duration|time|length|period|of|in|the|total|planned|required|spec|min|max|minimum|maximum|limit|allowed|lot|target|nominal)\b|\p{sc=Han}|\w*(dauer|zeit)\b/gu;

/** Bare numbers that a date without its header could be. */
const LOOKALIKES = [
  ['DD.MM', 'dd.mm', /^\d\d?[.,]\d\d$/, 'day and month'],
  ['MM.DD', 'mm.dd', /^\d\d?[.,]\d\d$/, 'month and day'],
  ['MMDD', 'mmdd', /^\d{3,4}$/, 'month and day'],
  ['YYWW', 'yyww', /^\d{4}(\.\d)?$/, 'year and ISO week'],
  ['YYDDD', 'yyddd', /^\d{5}$/, 'year and day of the year'],
] as const;

function askOfDates(claim: Claim, field: Field, now: Instant): void {
  const { name, hints } = claim;
  const example = claim.cells.find((cell) => !isDate(cell));
  if (example === undefined) return;
  const shown = quoted(textOf(example));
  if (hints.pattern && isWeekPattern(hints.pattern)) {
    const label = `ISO weeks, ${field === 'due' ? 'up to their Sunday' : 'from their Monday'}`;
    return ask(
      claim,
      `The column ${name} has work weeks, such as ${shown}, and plants number those in different ways.`,
      [[field, label]],
    );
  }
  if (hints.pattern && lacksYear(hints.pattern)) {
    return ask(claim, `The dates in the column ${name}, such as ${shown}, have no year.`, [
      [field, 'The nearest year'],
    ]);
  }
  if (hints.pattern || hints.unit || claim.cells.some(isDate)) return;
  const saysDate = /date|datum|fecha|termin|期|日/.test(wordsOf(name));
  const patterns = LOOKALIKES.filter(([, pattern, form]) => {
    const isNear = (cell: Cell): boolean => {
      const date = form.test(textOf(cell)) ? dateByPattern(textOf(cell).replace(',', '.'), pattern, now, 1) : undefined;
      return date !== undefined && Math.abs(dayOf(date, 'ymd')! - now) < (pattern === 'mmdd' ? 45 : 120) * DAY_MS;
    };
    if (pattern === 'mmdd') return saysDate && claim.cells.length > 1 && claim.cells.every(isNear);
    return (
      (saysDate || pattern.includes('y') ? mostly(claim, isNear) : false) ||
      (claim.cells.length > 1 && claim.cells.every(isNear))
    );
  });
  if (patterns.length === 0) return;
  ask(claim, `The column ${name} has numbers, such as ${shown}, that could be dates or hours from the start.`, [
    ...patterns.map(([written, , , label]) => [`${field}:${written}`, `As ${label}`] as const),
    [`${field}:hours`, 'Hours from the start'],
  ]);
}

/** Asks about a column whose header says something that is not understood, or too little. */
export function askOfQualifiers(claim: Claim, now: Instant): void {
  const { field, name, hints, basis } = claim;
  const kind = KINDS[field ?? 'ignore'];
  if (!field || !kind || claim.cells.length === 0) return;
  const leftOver =
    basis === 'new' && kind === 'span' && !hints.unit
      ? wordsOf(partsOf(name).stem).replace(PLAIN_WORDS, '').trim()
      : '';
  const unknown = hints.unknown ?? (leftOver || undefined);
  if (basis === 'given') {
    if (unknown)
      claim.note = `In the name of the column ${name}, ${quoted(unknown)} is not understood, and changes nothing.`;
  } else if (unknown && (kind !== 'span' || hints.unit || claim.cells.some(isBareNumber))) {
    const asWritten = [
      field,
      kind === 'moment' ? `${FIELD_LABELS[field]}, in the plant's time` : `${FIELD_LABELS[field]}, as written`,
    ] as const;
    const rate = field === 'deferCost' || field === 'lateFee' ? [['lateRate', FIELD_LABELS.lateRate] as const] : [];
    const message = `The column ${name} could be ${FIELD_LABELS[field]}, but ${quoted(unknown)} in its name is not understood.`;
    ask(
      claim,
      message,
      kind === 'span' ? inUnits(field, unknown) : [asWritten, ...(unknown.startsWith('per ') ? rate : [])],
    );
  } else if (CLOCK_FIELDS[field]) askOfDates(claim, field, now);
}
