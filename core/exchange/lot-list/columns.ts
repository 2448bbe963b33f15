import { someOf } from '../../shop/common/format.js';
import type { Device } from '../../shop/plant/plant.js';
import type { Instant } from '../../shop/time/instant.js';
import { textOf, type Row } from '../table/table.js';
import { isDate } from '../values/moment.js';
import { ask, blankClaims, drop, isBareNumber, minutesIn, type Claim } from './claim.js';
import { CLOCK_FIELDS, KINDS, LOT_COLUMNS } from './column-names.js';
import { askOfQualifiers, spareDeviceTable } from './doubts.js';
import type { Header } from './header.js';
import { hintsOf, saidOfColumn, type Hints } from './hints.js';
import { FIELD_LABELS, nameKey, withoutUnset, type ColumnMapping, type Field } from './mapping.js';
import { namesBurnIn, namesOtherWork, wordsOf } from './name-parts.js';
import { joinClocks, joinMost, joinUnits, joinZonesAndScales, shareUnit } from './neighbours.js';
import { claimByName, hintsBesideKeyword, proposedField } from './proposals.js';
import { quoted, type Column, type ColumnsByField, type Question } from './reading.js';

export interface ColumnContext {
  readonly given: readonly ColumnMapping[];
  readonly devices: readonly Device[];
  readonly now: Instant;
  /** What the list's titles and footers say of all its times. */
  readonly stated: Hints;
}

export interface ChosenColumns {
  readonly columns: readonly Column[];
  readonly byField: ColumnsByField;
  readonly questions: readonly Question[];
  readonly notes: readonly string[];
}

/** So many columns with no field are kept unasked. */
const MOST_KEPT = 20;

const asking = (message: string): Question => ({ setting: 'columns', message, choices: [] });

/** What the user has said of each column, and the names that fit none. */
function matchGiven({ names, rows }: Header, given: readonly ColumnMapping[]): [Map<number, ColumnMapping>, string[]] {
  const lines = [names, ...rows.toReversed().map(({ cells }) => cells.map(textOf))].map((line) => line.map(nameKey));
  const byIndex = new Map<number, ColumnMapping>();
  const missing: string[] = [];
  for (const column of given) {
    const index = lines.map((line) => line.indexOf(nameKey(column.name))).find((at) => at >= 0 && at < names.length);
    if (index !== undefined) byIndex.set(index, column);
    else if (column.field !== 'ignore') missing.push(column.name);
  }
  return [byIndex, missing];
}

function giveHints(claim: Claim, names: readonly string[], given: ColumnMapping | undefined): void {
  const kind = KINDS[claim.field ?? 'ignore'];
  const own = hintsOf(claim.name, kind, LOT_COLUMNS, names);
  const written = kind && given?.written !== undefined ? saidOfColumn(given.written, kind) : {};
  if (!written) {
    const message = `The column ${claim.name} is said to be written as ${quoted(given!.written!)}, which is not understood.`;
    return ask(claim, message, [[claim.field!, FIELD_LABELS[claim.field!]]]);
  }
  const isSettled = given?.written !== undefined || given?.unit !== undefined;
  const unit = given?.unit ?? written.unit ?? (written.pattern ? undefined : own.unit);
  const form = unit === own.unit ? own : { zone: own.zone };
  claim.hints = { ...form, ...written, unit, unknown: isSettled ? undefined : own.unknown };
}

const BASES = ['given', 'known', 'loose', 'new'];

/** The lower, the better. `Burn-in hours` comes before a plain `Hours`, and `Test time` after all others. */
function standing({ basis, name, field, hints }: Claim): number {
  if (basis === 'given' || KINDS[field!] !== 'span') return BASES.indexOf(basis!);
  if (namesBurnIn(name) && (basis !== 'loose' || hints.unit)) return 0.5;
  return basis === 'loose' && namesOtherWork(name) ? BASES.length : BASES.indexOf(basis!);
}

function differ(a: Claim, b: Claim, body: readonly Row[]): boolean {
  if (KINDS[a.field!] !== 'span') return body.some(({ cells }) => textOf(cells[a.index]) !== textOf(cells[b.index]));
  const [ours, theirs] = [minutesIn(a), minutesIn(b)];
  return ours.size !== theirs.size || [...ours].some(([row, minutes]) => !(Math.abs(minutes - theirs.get(row)!) <= 1));
}

/** Leaves each field to the column with the best claim. Any of several hold flags holds a lot. */
function settleRivals(claims: readonly Claim[], body: readonly Row[], skipped: readonly Field[]): Question[] {
  const isFilled = ({ cells, basis }: Claim): number => Number(cells.length > 0 || basis === 'given');
  const ranked = claims
    .filter(({ field }) => field && field !== 'held' && !skipped.includes(field))
    .sort((a, b) => isFilled(b) - isFilled(a) || standing(a) - standing(b) || a.rank - b.rank);
  const winners = new Map(ranked.toReversed().map((claim) => [claim.field!, claim]));
  return ranked.flatMap((claim) => {
    const field = claim.field!;
    const winner = winners.get(field)!;
    if (claim === winner) return [];
    const [label, { basis, rank }] = [FIELD_LABELS[field], claim];
    const matters = winner.basis !== 'given' && claim.cells.length > 0 && differ(claim, winner, body);
    const isTimed = KINDS[field] === 'span';
    const isEqual = standing(claim) === standing(winner) && (rank === winner.rank || (isTimed && basis !== 'loose'));
    // `Days` before `Hours`, or `Min` after it, may be the other part of one time.
    const isPart =
      isTimed &&
      Math.abs(claim.index - winner.index) === 1 &&
      !!claim.hints.unit &&
      !wordsOf(claim.name).includes(' ') &&
      claim.hints.unit !== winner.hints.unit;
    drop(claim);
    if (basis === 'given') return asking(`Both ${winner.name} and ${claim.name} are set to be read as ${label}.`);
    if (
      matters &&
      (isEqual || isPart) &&
      field !== 'note' &&
      (basis !== 'new' || isTimed || field === 'due' || field === 'id')
    ) {
      ask(claim, `The columns ${winner.name} and ${claim.name} differ, and either could be ${label}.`, [
        [field, `Read ${claim.name}`],
      ]);
    } else if (matters && (basis === 'known' || (basis === 'new' && isTimed))) {
      claim.note = `${label} is read from the column ${winner.name}, not from ${claim.name}.`;
    }
    return [];
  });
}

/** What the column as a whole shows of how each of its cells is to be read. */
function formOf({ field, cells, name }: Claim): Pick<Column, 'hasDates' | 'isDated' | 'clockDigits'> {
  if (field?.endsWith('Time')) {
    const longest = Math.max(0, ...cells.map((cell) => (/^\d+$/.test(textOf(cell)) ? textOf(cell).length : 0)));
    return { clockDigits: longest > 4 ? 6 : longest > 2 ? 4 : 0 };
  }
  if (!CLOCK_FIELDS[field ?? 'ignore']) return {};
  const dates = cells.filter(isDate);
  // Hours from the start may stand among ready times that are written out, as in the plainest list.
  const isOutvoted = field !== 'ready' && dates.length * 2 > cells.length;
  const hasDates = dates.length > 0;
  return {
    hasDates,
    isDated: hasDates && (isOutvoted || dates.some(isBareNumber) || /date|datum|fecha|日/.test(wordsOf(name))),
  };
}

/** Gives each column its field: the one that the user names, else the one that its name, cells and neighbours bear out. */
export function chooseColumns(header: Header, body: readonly Row[], context: ColumnContext): ChosenColumns {
  const { names } = header;
  const [given, missing] = matchGiven(
    header,
    context.given.filter(({ isOpen }) => !isOpen),
  );
  const claims = blankClaims(names, body);
  for (const claim of claims) {
    const field = given.get(claim.index)?.field;
    if (field) Object.assign(claim, { field: field === 'ignore' ? undefined : field, basis: 'given' });
    else claimByName(claim);
    if (!claim.basis && !claim.question && !LOT_COLUMNS.recognise(claim.name)) {
      const proposed = proposedField(claim);
      if (proposed) Object.assign(claim, { field: proposed, basis: 'new' });
    }
    giveHints(claim, names, given.get(claim.index));
    if (claim.field && !LOT_COLUMNS.recognise(claim.name) && given.get(claim.index)?.written === undefined)
      claim.hints = { ...hintsBesideKeyword(claim), ...withoutUnset(claim.hints) };
  }
  // A name that half fits a field raises no question when another column is known to hold it.
  for (const claim of claims) {
    const isTaken = claims.some(
      ({ field, basis }) => basis !== 'new' && field && field === claim.question?.choices[0]!.value,
    );
    if (isTaken) claim.question = undefined;
  }
  joinClocks(claims);
  joinMost(claims);
  const rivalries = settleRivals(claims, body, ['durationUnit']);
  const notes: string[] = [];
  for (const claim of claims) {
    const kind = KINDS[claim.field ?? 'ignore'];
    const { unit, zone } = context.stated;
    if (claim.field?.endsWith('Time')) giveHints(claim, names, given.get(claim.index));
    if (kind === 'span' && unit && !claim.hints.unit) claim.hints = { ...claim.hints, unit };
    if (kind === 'moment' && zone && !claim.hints.zone) claim.hints = { ...claim.hints, zone };
  }
  joinUnits(claims);
  joinZonesAndScales(claims, body);
  rivalries.push(...settleRivals(claims, body, []));
  spareDeviceTable(claims, context.devices);
  for (const claim of claims) askOfQualifiers(claim, context.now);
  shareUnit(claims);

  const questions = [
    ...missing.map((name) => asking(`There is no column ${quoted(name)}. The columns are ${someOf(names, 12)}.`)),
    ...rivalries,
    ...claims.flatMap(({ question }) => question ?? []),
  ];
  if (!claims.some(({ field }) => field === 'id') && questions.length === 0) {
    questions.push(asking(`No column is known to hold the lot id. The columns are ${someOf(names, 12)}.`));
  }
  let kept = 0;
  const columns = claims.map((claim): Column => {
    const { index, name, field = 'ignore', hints, basis, question, note, cells } = claim;
    const { replace, written, keep } = given.get(index) ?? {};
    // A column with nothing in it has not been judged yet.
    const isOpen = question !== undefined || (cells.length === 0 && !given.has(index));
    if (note) notes.push(note);
    else if (basis === 'new') notes.push(`The column ${name} is taken to be ${FIELD_LABELS[field as Field]}.`);
    const keeps =
      field === 'ignore'
        ? (keep ?? (!/^Column [A-Z]+$/.test(name) && (cells.length === 0 || kept++ < MOST_KEPT)))
        : undefined;
    return {
      ...hints,
      ...formOf(claim),
      index,
      name,
      field,
      replace,
      written,
      keep: keeps,
      isOpen: isOpen || undefined,
    };
  });
  const byField = Object.fromEntries(
    columns.toReversed().flatMap((column) => (column.field === 'ignore' ? [] : [[column.field, column]])),
  );
  return { columns, byField, questions, notes };
}
