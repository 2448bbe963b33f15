import { someOf } from '../../shop/common/format.js';
import { textOf, type Cell, type Row } from '../table/table.js';
import { parseDateText } from '../values/date-text.js';
import { readDuration, readUnit } from '../values/duration.js';
import { readTimeOfDay } from '../values/moment.js';
import { readMoney } from '../values/number.js';
import { Unreadable } from '../values/unreadable.js';
import { readFlag, readPriority } from '../values/words.js';
import { FIELD_LABELS, nameKey, type ColumnMapping, type Field } from './mapping.js';
import { quoted, type Column, type ColumnsByField, type Question } from './reading.js';
import { hintsOf, recognise, type Recognition } from './recognise.js';

const ROWS_SAMPLED = 200;

const isDate = (cell: Cell): boolean => (typeof cell === 'string' ? !!parseDateText(cell) : cell.kind === 'date');
const isSpan = (cell: Cell): boolean => !(readDuration(cell, 'hours', 'point') instanceof Unreadable);
const isAmount = (cell: Cell): boolean => !(readMoney(cell, 'point') instanceof Unreadable);
const isClock = (cell: Cell): boolean =>
  !(readTimeOfDay(cell) instanceof Unreadable) && !(isDate(cell) && typeof cell !== 'string' && cell.value >= 2);
const isMoment = (cell: Cell): boolean => isDate(cell) || (isSpan(cell) && !textOf(cell).includes(':'));

/** What the cells under a loose name must look like. */
const FITS: Partial<Record<Field, (cell: Cell) => boolean>> = {
  quantity: isAmount,
  boards: (cell) => /^\d+([.,]0+)?$/.test(textOf(cell)),
  duration: isSpan,
  durationUnit: (cell) => !(readUnit(cell) instanceof Unreadable),
  maxDuration: isSpan,
  ready: isMoment,
  due: isMoment,
  loaded: isDate,
  unloaded: isDate,
  tested: (cell) => isDate(cell) || !(readFlag(textOf(cell)) instanceof Unreadable),
  deferCost: isAmount,
  mustRun: (cell) => !(readFlag(textOf(cell)) instanceof Unreadable),
  priority: (cell) => !(readPriority(textOf(cell)) instanceof Unreadable),
};

interface Claim extends Recognition {
  readonly index: number;
  readonly name: string;
  readonly cells: readonly Cell[];
}

function claimOf(name: string, index: number, sample: readonly Row[]): Claim | undefined {
  const recognition = recognise(name);
  if (!recognition) return undefined;
  const cells = sample.map((row) => row.cells[index] ?? '').filter((cell) => cell !== '');
  const fits = recognition.isLoose ? FITS[recognition.field] : undefined;
  // A start or a queue time in bare numbers is as likely a step or a wait as an arrival.
  const needed = recognition.field === 'ready' && name.length > 3 && fits ? isDate : fits;
  const fitting = needed
    ? cells.filter((cell) => needed(cell) || (needed === isDate && isClock(cell) && textOf(cell).includes(':')))
    : cells;
  return fitting.length * 2 >= cells.length ? { ...recognition, index, name, cells } : undefined;
}

/** `Due date` beside `Due time`: the one whose cells are times of day completes the other. */
function withClocks(claims: readonly Claim[], names: readonly string[], sample: readonly Row[]): Claim[] {
  const holdsClocks = ({ cells }: Pick<Claim, 'cells'>): boolean =>
    cells.length > 0 && cells.every((cell) => isClock(cell) && /:|^\d{4}(\d\d)?$/.test(textOf(cell)));
  const isDated = (claim: Claim): boolean =>
    (claim.field === 'ready' || claim.field === 'due') && claim.cells.some(isDate);
  const hasOwnDuration = claims.some(({ field, isLoose }) => field === 'duration' && !isLoose);
  const clocks = claims.filter(isDated).flatMap((dated): Claim[] => {
    const next = dated.index + 1;
    const isBareTime =
      /^(time|uhrzeit)( \(\d+\))?$/i.test(names[next] ?? '') &&
      (hasOwnDuration || claims.some(({ field }) => field === 'device'));
    const beside = isBareTime
      ? [
          {
            ...dated,
            index: next,
            name: names[next]!,
            cells: sample.map((row) => row.cells[next] ?? '').filter((cell) => cell !== ''),
          },
        ]
      : [];
    const clock = [...claims.filter(({ field }) => field === dated.field), ...beside].find(holdsClocks);
    return clock ? [{ ...clock, field: dated.field === 'due' ? 'dueTime' : 'readyTime' }] : [];
  });
  const stray = (claim: Claim): boolean => claim.field === 'ready' && claim.isLoose && holdsClocks(claim);
  return [...claims.filter((claim) => !stray(claim) && !clocks.some(({ index }) => index === claim.index)), ...clocks];
}

export interface ChosenColumns {
  readonly columns: readonly Column[];
  readonly byField: ColumnsByField;
  readonly questions: readonly Question[];
  readonly notes: readonly string[];
}

const asking = (message: string): Question => ({ setting: 'columns', message, choices: [] });

/** Gives each field its column: the one that `given` names, else the one whose name has the best claim. */
export function chooseColumns(
  names: readonly string[],
  body: readonly Row[],
  given: readonly ColumnMapping[],
): ChosenColumns {
  const sample = body.slice(0, ROWS_SAMPLED);
  const givenByName = new Map(given.map((column) => [nameKey(column.name), column]));
  const present = new Set(names.map(nameKey));
  const questions = given
    .filter(({ name, field }) => field !== 'ignore' && !present.has(nameKey(name)))
    .map(({ name }) => asking(`There is no column ${quoted(name)}. The columns are ${someOf(names, 12)}.`));
  const notes: string[] = [];
  const owners = new Map<Field, number>();
  names.forEach((name, index) => {
    const field = givenByName.get(nameKey(name))?.field;
    if (field === undefined || field === 'ignore') return;
    const rival = owners.get(field);
    if (rival === undefined) owners.set(field, index);
    else questions.push(asking(`Both ${names[rival]} and ${name} are set to be read as ${FIELD_LABELS[field]}.`));
  });

  const claims = withClocks(
    names.flatMap((name, index) => claimOf(name, index, sample) ?? []),
    names,
    sample,
  )
    .filter(({ name, field }) => !givenByName.has(nameKey(name)) && !owners.has(field))
    .sort((a, b) => Number(b.cells.length > 0) - Number(a.cells.length > 0) || a.rank - b.rank);
  for (const claim of claims) {
    const winner = claims.find(({ field }) => field === claim.field)!;
    owners.set(claim.field, winner.index);
    const differ = (row: Row): boolean => textOf(row.cells[claim.index]) !== textOf(row.cells[winner.index]);
    if (claim.cells.length === 0 || claim.index === winner.index || !body.some(differ)) continue;
    const label = FIELD_LABELS[claim.field];
    if (claim.rank === winner.rank && claim.field !== 'note') {
      questions.push(asking(`The columns ${winner.name} and ${claim.name} differ, and either could be ${label}.`));
    } else if (!claim.isLoose) notes.push(`${label} is read from the column ${winner.name}, not from ${claim.name}.`);
  }
  if (!owners.has('id') && questions.length === 0) {
    questions.push(asking(`No column is known to hold the lot id. The columns are ${someOf(names, 12)}.`));
  }

  const fields = new Map([...owners].map(([field, index]) => [index, field]));
  const columns = names.map((name, index): Column => {
    const { unit, replace } = givenByName.get(nameKey(name)) ?? {};
    const hints = hintsOf(name, names);
    return { ...hints, index, name, field: fields.get(index) ?? 'ignore', unit: unit ?? hints.unit, replace };
  });
  return {
    columns,
    byField: Object.fromEntries([...owners].map(([field, at]) => [field, columns[at]])),
    questions,
    notes,
  };
}
