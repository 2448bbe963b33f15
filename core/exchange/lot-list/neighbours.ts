import { someOf } from '../../shop/common/format.js';
import { textOf, type Row } from '../table/table.js';
import { readUnit, type TimeUnit } from '../values/duration.js';
import { isDate } from '../values/moment.js';
import { scaleNamed } from '../values/number.js';
import { folded, Unreadable } from '../values/unreadable.js';
import { zoneNamed } from '../values/zones.js';
import { ask, couldBeClock, drop, isBareNumber, isClock, isSpan, minutesIn, mostly, type Claim } from './claim.js';
import { CLOCK_FIELDS, KINDS } from './column-names.js';
import { FIELD_LABELS } from './mapping.js';
import { namesBurnIn, partsOf, wordsOf } from './name-parts.js';

// A vague name, such as Time, Max or Unit, takes its meaning from the column beside it.

const BARE_TIME = /^(time|tm|hour|hr|uhrzeit|zeit|heure|hora|ora|时间|時間|时刻|時刻|시간|시각|at)$/;

const stemOf = ({ name }: Claim): string => wordsOf(partsOf(name).stem);
const holdsDates = (claim: Claim | undefined): boolean => claim?.cells.some(isDate) ?? false;
export const isVague = (claim: Claim): boolean => claim.basis === 'loose' && !namesBurnIn(claim.name);

/** `Due time` beside `Due date`, and `Time` beside any date, hold times of day. */
export function joinClocks(claims: readonly Claim[]): void {
  const hasOtherHours = (claim: Claim): boolean =>
    claims.some(
      (other) => other !== claim && (other.field === 'device' || (other.field === 'duration' && !isVague(other))),
    );
  const complete = (dated: Claim, clock: Claim): void => {
    const field = CLOCK_FIELDS[dated.field ?? 'ignore'];
    if (!field || claims.some((other) => other.field === field)) return drop(clock);
    Object.assign(clock, { field, basis: 'known' });
  };
  for (const claim of claims) {
    if (
      claim.basis === 'given' ||
      claim.cells.length === 0 ||
      mostly(claim, (cell) => isDate(cell) && !couldBeClock(cell))
    )
      continue;
    const isDateOfField = (other: Claim): boolean =>
      other !== claim && other.field === claim.field && (holdsDates(other) || mostly(other, isBareNumber));
    const namesake = claim.field && CLOCK_FIELDS[claim.field] && claims.find(isDateOfField);
    if (
      namesake &&
      (claim.cells.some(isClock) ||
        (holdsDates(namesake) && !mostly(namesake, couldBeClock) && claim.cells.some(couldBeClock)))
    ) {
      complete(namesake, claim);
      continue;
    }
    const [left, right] = [claims[claim.index - 1], claims[claim.index + 1]];
    const dated = holdsDates(left)
      ? left
      : holdsDates(right) && mostly(claim, isClock) && !BARE_TIME.test(stemOf(claims[claim.index + 2] ?? right!))
        ? right
        : undefined;
    const ofDated =
      dated &&
      stemOf(claim)
        .replace(stemOf(dated).replace(/ ?(date|datum|日期|日$) ?/, ''), '')
        .trim();
    if (!dated || (claim.field && claim.basis !== 'loose') || !BARE_TIME.test(ofDated!)) {
      if (claim.field === 'ready' && claim.basis !== 'known' && mostly(claim, isClock)) drop(claim);
      continue;
    }
    const isLength = claim.cells.some((cell) => isSpan(cell) && !couldBeClock(cell));
    if (claim.hints.unit && claim.field === 'duration' && !mostly(claim, isClock)) continue;
    if (mostly(claim, isClock) && (!isLength || hasOtherHours(claim))) complete(dated, claim);
    else if (mostly(claim, couldBeClock) && hasOtherHours(claim)) complete(dated, claim);
    else if (
      claim.field === 'duration' &&
      (claim.cells.every(couldBeClock) || claim.cells.some(isClock)) &&
      !hasOtherHours(claim)
    ) {
      const clockField = CLOCK_FIELDS[dated.field ?? 'ignore'];
      ask(claim, `The column ${claim.name} could be the burn-in time, or the time of day of ${dated.name}.`, [
        ['duration', FIELD_LABELS.duration],
        ...(clockField ? [[clockField, FIELD_LABELS[clockField]] as const] : []),
      ]);
    }
  }
}

const isMeasure = (claim: Claim | undefined): claim is Claim =>
  claim !== undefined &&
  claim.field !== 'id' &&
  claim.field !== 'device' &&
  mostly(claim, (cell) => isSpan(cell) && !isDate(cell));

/** A temperature, or a measure that has no field. */
const isUnnamedMeasure = (claim: Claim | undefined): claim is Claim =>
  claim?.field === 'recipe' || (isMeasure(claim) && !claim.field && !claim.question);

/** A bare `Max` is the most of what stands before it. */
export function joinMost(claims: readonly Claim[]): void {
  for (const claim of claims) {
    if (claim.field !== 'maxDuration' || !isVague(claim) || claim.hints.unit || claim.cells.length === 0) continue;
    if (stemOf(claim).includes(' ') || !claim.cells.every(isBareNumber)) continue;
    const isLeastOfOther = (other: Claim): boolean =>
      /^min(imum)?$/.test(stemOf(other)) && isUnnamedMeasure(claims[other.index - 1]);
    const before = claims
      .slice(0, claim.index)
      .findLast((other) => other.field !== 'durationUnit' && !isLeastOfOther(other));
    const hasRival = claims.some((other) => other !== before && other.field === 'duration');
    if (before?.field === 'duration' && !(isVague(before) && hasRival))
      claim.hints = { ...before.hints, ...(before.hints.unit && { unknown: undefined }) };
    else if (isUnnamedMeasure(before)) for (const part of claims.slice(before.index + 1, claim.index + 1)) drop(part);
    else
      ask(claim, `The column ${claim.name} does not say what it is the most of.`, [
        ['maxDuration', FIELD_LABELS.maxDuration],
      ]);
  }
}

/** A column of units belongs to the measure beside it, and never overrides a unit in a header. */
export function joinUnits(claims: readonly Claim[]): void {
  const [least, most] = (['duration', 'maxDuration'] as const).map((field) =>
    claims.find((claim) => claim.field === field),
  );
  for (const claim of claims) {
    if (claim.field !== 'durationUnit' || claim.basis === 'given') continue;
    const isTimed = (other: Claim | undefined): other is Claim =>
      other === least || other === most ? other !== undefined : isMeasure(other) && !other.field;
    const neighbour = [claims[claim.index - 1], claims[claim.index + 1]].find(isTimed);
    const units = claim.cells.map(readUnit).filter((unit) => !(unit instanceof Unreadable));
    const owner = neighbour ?? least;
    const hasOwnColumn = claims.some((other) => other.index < claim.index && other.field === 'durationUnit');
    const target =
      owner === most && least && (hasOwnColumn || least.hints.unit) ? most : owner === most ? (least ?? most) : least;
    const isTheirs = owner !== least && owner !== most;
    const question = `The column ${claim.name} could be the unit of ${target?.name}`;
    if (!target || units.length === 0) drop(claim);
    else if (target.hints.unit) {
      if (isTheirs || !neighbour || units.every((unit) => unit === target.hints.unit)) drop(claim);
      else ask(claim, `${question}, whose name says ${target.hints.unit}.`, [['durationUnit', 'It gives the unit']]);
    } else if (isTheirs) {
      const hasAnother = claims.some((other) => other !== claim && other.field === 'durationUnit');
      if (hasAnother || !target.cells.some(isBareNumber)) drop(claim);
      else
        ask(claim, `${question}, or only of ${owner!.name}.`, [['durationUnit', `It is the unit of ${target.name}`]]);
    } else if (target === most) claim.field = 'maxDurationUnit';
  }
}

/** A column of time zones speaks for the dates, and one of units such as `KPCS` for the count or the cost before it. */
export function joinZonesAndScales(claims: readonly Claim[], body: readonly Row[]): void {
  for (const claim of claims) {
    const isZones = /^(time ?zone|tz|zeitzone|时区|時區)$/.test(stemOf(claim));
    if (claim.field || (!isZones && !/^(units?|uom|currency|einheit|währung|单位|單位|単位)$/.test(stemOf(claim))))
      continue;
    const owners = claims.filter(({ field, index, hints }) => {
      const kind = KINDS[field ?? 'ignore'];
      return isZones
        ? kind === 'moment' && !hints.zone
        : index === claim.index - 1 && !hints.scale && (kind === 'count' || kind === 'money');
    });
    const texts = [...new Set(body.map(({ cells }) => folded(textOf(cells[claim.index]))))].filter(
      (text) => text !== '',
    );
    const said = new Set(texts.slice(0, 100).map((text) => (isZones ? zoneNamed(text) : (scaleNamed(text) ?? 1))));
    const [only] = said;
    if (owners.length === 0 || said.size === 0 || (said.size === 1 && only === 1)) continue;
    if (said.size === 1 && only !== undefined) {
      for (const owner of owners) owner.hints = { ...owner.hints, [isZones ? 'zone' : 'scale']: only };
      claim.note = `The column ${claim.name} says ${textOf(claim.cells[0])}, and that holds for ${someOf(owners.map(({ name }) => name))}.`;
    } else if (claim.basis !== 'given') {
      const message = `The column ${claim.name} has ${someOf(texts)}, but ${owners[0]!.name} can be read in only one way, which must be known.`;
      ask(claim, message, []);
    }
  }
}

/** Where only one of the least and the most time names a unit, the other is in that unit or in hours, whichever makes sense. */
export function shareUnit(claims: readonly Claim[]): void {
  const [least, most] = (['duration', 'maxDuration'] as const).map((field) =>
    claims.find((claim) => claim.field === field),
  );
  if (!least || !most || claims.some(({ field }) => field === 'durationUnit' || field === 'maxDurationUnit')) return;
  const [named, bare] = least.hints.unit ? [least, most] : [most, least];
  const { unit } = named.hints;
  if (!unit || unit === 'hours' || bare.hints.unit || bare.basis === 'given' || !bare.cells.some(isBareNumber)) return;
  const makesSense = (candidate: TimeUnit): boolean => {
    const [needs, bears] = [least, most].map((claim) =>
      minutesIn(claim, claim === bare ? { unit: candidate } : claim.hints),
    );
    const ratios = [...bears!].flatMap(([row, minutes]) => (needs!.get(row) ? minutes / needs!.get(row)! : []));
    return ratios.length > 0 && ratios.filter((ratio) => ratio >= 1 && ratio <= 4).length * 2 >= ratios.length;
  };
  const units = [unit, 'hours'] as const;
  const [only, other] = units.filter(makesSense);
  if (only && !other) {
    bare.hints = { ...bare.hints, unit: only };
    bare.note = `The column ${bare.name} names no unit, and is read in ${only}, which fits ${named.name}.`;
  } else {
    const message = `The column ${named.name} is in ${unit}, but ${bare.name}, with ${textOf(bare.cells[0])}, names no unit.`;
    ask(
      bare,
      message,
      units.map((one) => [`${bare.field}:${one}`, `In ${one}`]),
    );
  }
}
