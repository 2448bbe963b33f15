import { textOf, type Cell } from '../table/table.js';
import { readUnit, unitNamed } from '../values/duration.js';
import { holdIn } from '../values/holds.js';
import { isDate } from '../values/moment.js';
import { readMoney } from '../values/number.js';
import { Unreadable } from '../values/unreadable.js';
import { readFlag, readHold, readPriority, readState } from '../values/words.js';
import { zoneNamed } from '../values/zones.js';
import { ask, isBareNumber, isClock, isSpan, mostly, type Claim } from './claim.js';
import { KINDS, LOT_COLUMNS } from './column-names.js';
import { qualifierIn, type Hints } from './hints.js';
import { FIELD_LABELS, type Field } from './mapping.js';
import { namesBurnIn, namesOtherWork, partsOf, wordsOf } from './name-parts.js';
import { quoted } from './reading.js';
import { readStep } from './step-rows.js';
import { saysMost } from './vocabulary.js';

const reads =
  (read: (text: string) => unknown) =>
  (cell: Cell): boolean =>
    !(read(textOf(cell)) instanceof Unreadable);
const isAmount = (cell: Cell): boolean => !(readMoney(cell, 'point') instanceof Unreadable);
const isMoment = (cell: Cell): boolean => isDate(cell) || (isSpan(cell) && !textOf(cell).includes(':'));
const isFlag = reads(readFlag);

/** What the cells under a loose or a new name must look like. */
const FITS: Partial<Record<Field, (cell: Cell) => boolean>> = {
  quantity: isAmount,
  boards: (cell) => /^\d+([.,]0+)?$/.test(textOf(cell)),
  duration: isSpan,
  durationUnit: (cell) => !(readUnit(cell) instanceof Unreadable),
  maxDuration: isSpan,
  gap: isSpan,
  ready: isMoment,
  due: isMoment,
  loaded: isDate,
  unloaded: isDate,
  tested: (cell) => isDate(cell) || isFlag(cell),
  deferCost: isAmount,
  mustRun: isFlag,
  priority: reads(readPriority),
  held: reads(readHold),
  status: reads(readState),
};

/** Gives a column the field that its name is known for, where its cells bear that out. */
export function claimByName(claim: Claim): void {
  const found = LOT_COLUMNS.recognise(claim.name);
  if (!found) return;
  const { field, rank, isLoose } = found;
  // `Step` is as often the name of an operation.
  if (field === 'step' && !mostly(claim, (cell) => readStep(textOf(cell)) !== undefined)) return;
  // `Load time` is as often the minutes that loading takes, and `Loaded` a yes or no.
  const isNoTime = (cell: Cell): boolean =>
    !isDate(cell) && !isClock(cell) && !textOf(cell).startsWith('-') && (isSpan(cell) || isFlag(cell));
  if (
    (field === 'loaded' || field === 'unloaded') &&
    claim.cells.length > 0 &&
    claim.cells.every(isNoTime) &&
    claim.cells.some((cell) => textOf(cell) !== '0')
  )
    return;
  // A start or a queue time in bare numbers is as likely a step or a wait as an arrival.
  const needsDates = (field === 'ready' && partsOf(claim.name).stem.length > 3) || FITS[field] === isDate;
  const fits = needsDates ? (cell: Cell): boolean => isDate(cell) || isClock(cell) : FITS[field];
  if (isLoose && fits && claim.cells.length > 0 && !mostly(claim, fits)) {
    const fitting = claim.cells.find(fits);
    if (fitting === undefined) return;
    if (!isDate(fitting) || fits === isSpan || fits === isAmount) {
      const message = `The column ${claim.name} could be ${FIELD_LABELS[field]}, as ${quoted(textOf(fitting))} is, but most of its cells are not.`;
      return ask(claim, message, [[field, FIELD_LABELS[field]]]);
    }
  }
  Object.assign(claim, { field, rank, basis: isLoose ? 'loose' : 'known' });
}

const NOT_THE_LOTS =
  /\b(orig\w*|prev\w*|old|last|next|parent|mother|child|source|reject\w*|scrap\w*|fail\w*|pass\w*|good|bad|loss|lost|out|sample\w*|wafers?|per|each|spare|free|avail\w*|max|min|past|over|days|cal|calibration|pm|maint\w*|payment|invoice)\b/;
const LENGTH = /\b(duration|time|length|period|dauer|durée|duración|durata)\b|dauer|zeit$|时间|時間|时长|時長|시간/;
const TIMED_WORD = /stunden$|minuten$|時數|时数/;

function spanField(name: string, words: string): Field | undefined {
  const hasUnit = wordsOf(name)
    .split(' ')
    .some((word) => word.length > 2 && word !== 'min' && unitNamed(word));
  const isTimed =
    hasUnit ||
    TIMED_WORD.test(words) ||
    /\b(duration|dauer|durée)\b/.test(words) ||
    (namesBurnIn(name) &&
      (LENGTH.test(words) || partsOf(name).asides.some((aside) => qualifierIn(aside, 'span')?.unit)));
  const namesMoment = /\b(start\w*|end|begin|finish\w*|stop|date|out)\b|开始|開始|结束|結束|終了/.test(words);
  if (!isTimed || namesMoment || namesOtherWork(name.replace(/limit|life ?test/i, ''))) return undefined;
  return saysMost(name) || /\blimit\b/.test(words) ? 'maxDuration' : 'duration';
}

/** Words that give away what a column holds, whatever stands beside them. */
const KEYWORDS: readonly (readonly [Field, RegExp])[] = [
  ['due', /\b(due|deadline)\b|fällig|交期|納期/],
  ['ready', /\b(ready|arrival)\b|ankunft|到达|到達/],
  ['boards', /\bboards\b|\bboard (count|qty)\b/],
  ['quantity', /\b(qty|quantity)\b/],
  ['deferCost', /^(?!.*\b(late|tard))(.* )?penalty\b/],
  ['status', /\b(lot|wip|burn ?in|bi|mes) (\w+ )?(status|state)$/],
  ['id', /\blot( (id|no|number|nr))?$/],
];

const besideKeyword = (name: string): string =>
  partsOf(name)
    .stem.replaceAll('_', ' ')
    .replace(/due|deadline|ready|arrival|date|boards?|count|qty|quantity|penalty/gi, ' ')
    .trim();

/** What the other words of a new name say of its cells. */
export function hintsBesideKeyword({ name, field }: Claim): Hints {
  const kind = KINDS[field ?? 'ignore'];
  const { stem } = partsOf(name);
  if (kind === 'span') return /[\d/]/.test(stem.replace(/\d+ ?°?C\b/, '')) ? { unknown: stem } : {};
  if (kind !== 'moment') return (kind && qualifierIn(besideKeyword(name), kind)) ?? {};
  const words = wordsOf(besideKeyword(name)).split(' ');
  const zone = [words.join(' '), ...words.filter((word) => word.length > 3)].map(zoneNamed).find(Boolean);
  return zone ? { zone } : {};
}

/** The field that a name which is merely new points to, where its cells bear that out. */
export function proposedField(claim: Claim): Field | undefined {
  const { name } = claim;
  const words = wordsOf(partsOf(name).stem);
  if (claim.cells.length === 0) return undefined;
  if (/\b(hold|held)( flag| status)?$/.test(words) && !/\b(last|ever|times?|hours|days|qty)\b/.test(words)) {
    return holdIn(name) === true && mostly(claim, FITS.held!) && !mostly(claim, isDate) ? 'held' : undefined;
  }
  const keyed = NOT_THE_LOTS.test(words) ? undefined : KEYWORDS.find(([, keyword]) => keyword.test(words))?.[0];
  if (keyed === 'due' || keyed === 'ready') {
    const isWeek = /\b(ww|week)\b/.test(wordsOf(name));
    return mostly(claim, (cell) => isDate(cell) || isClock(cell) || (isWeek && isBareNumber(cell))) ? keyed : undefined;
  }
  const field = spanField(name, words) ?? keyed;
  const kind = KINDS[field ?? 'ignore'];
  // `Tray qty` and `Penalty/pc` are not the lot's own.
  if ((kind === 'count' || kind === 'money') && !qualifierIn(besideKeyword(name), kind)) return undefined;
  const fits = field && FITS[field];
  return !fits || mostly(claim, (cell) => fits(cell) && !(fits === isSpan && /^\d{8}$/.test(textOf(cell))))
    ? field
    : undefined;
}
