import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ColumnMapping, Mapping } from '../exchange/lot-list/mapping.js';
import type { Question } from '../exchange/lot-list/reading.js';
import { LIMITS } from '../model/limits.js';
import type { ReadList } from './lot-list.js';
import { inputName, readInput } from './read-input.js';
import { warn } from './terminal.js';

export interface ListFlags extends Pick<
  Mapping,
  'dateOrder' | 'decimalMark' | 'hotter' | 'bareDueDate' | 'sheet' | 'encoding'
> {
  readonly start?: string;
  readonly tz?: string;
  readonly plant?: string;
  readonly mapping?: string;
  readonly column?: readonly ColumnFlag[];
}

const LIST_HELP = `
The lot list is CSV, TSV, text, XLSX, XLS, XLSB or ODS, in any usual encoding. At its plainest:

  lot,hours,ready,penalty
  A1,24,2026-03-02 08:00,30

Further plain columns are boards, recipe, max hours and due; the usual MES names
are known too. Ready and due are dates, or hours from the start. An empty penalty
means that the lot must run.`;

/** Each column's name, and what is said of it. */
type ColumnFlag = readonly [name: string, answer: string];

function addColumn(text: string, columns: readonly ColumnFlag[] = []): ColumnFlag[] {
  const [, name, answer] = /^(.+)=(\w+(?::[^=]+)?)$/.exec(text) ?? [];
  if (name !== undefined) return [...columns, [name, answer!]];
  throw new InvalidArgumentError('Please write it as NAME=FIELD, such as TRAVELER=id or SOAK=duration:minutes.');
}

export function addListFlags(command: Command): Command {
  const choice = (flags: string, help: string, choices: string[]): Option => new Option(flags, help).choices(choices);
  return command
    .argument('<lots>', 'the lot list, or - to read it from standard input')
    .option('--start <local-time>', 'when the plan starts, such as 2026-03-02T06:00 (default: now)')
    .option('--tz <zone>', "time zone, such as Asia/Taipei (default: the plant's, or else the system's)")
    .option('--plant <plant.json>', 'ovens, devices, shifts and costs, as the app exports them')
    .addOption(choice('--date-order <order>', 'how to read 03/04/2026', ['dmy', 'mdy', 'ymd']))
    .addOption(choice('--decimal-mark <mark>', 'how to read 1,200 and 1.200', ['point', 'comma']))
    .addOption(choice('--hotter <numbers>', 'which priority numbers are hotter', ['higher', 'lower', 'ignore']))
    .addOption(
      choice(
        '--bare-due-date <end>',
        "which end of its day a due date with no time means (default: the plant's, or else start)",
        ['start', 'end'],
      ),
    )
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--encoding <name>', 'code page of a file that is not Unicode, such as big5')
    .option(
      '--column <name=field>',
      'what a column holds, such as TRAVELER=id, SOAK=duration:days or STATE=ignore; repeatable',
      addColumn,
    )
    .option('--mapping <mapping.json>', 'a mapping saved from the import dialog; flags override it')
    .addHelpText('after', LIST_HELP);
}

/** Double quotes work in every shell, but leave a `$` open to some. */
const shellWord = (text: string): string =>
  /^[\w=:+-]+$/.test(text) ? text : /[$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : JSON.stringify(text);

function remedyFor({ setting, column, choices }: Question): string {
  if (column !== undefined) {
    const flags = choices.map(
      ({ value, label }) =>
        `--column ${shellWord(`${column}=${value}`)} (${label.replace(/^\w(?![A-Z])/, (first) => first.toLowerCase())})`,
    );
    return `Give ${flags.join(' or ')}.`;
  }
  if (setting === 'columns') {
    return 'Rename the column, or say what it holds, as in --column NAME=id, --column NAME=duration or --column NAME=ignore.';
  }
  const flag = `--${setting.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return `Give ${choices.map(({ value }) => `${flag} ${shellWord(value)}`).join(' or ')}.`;
}

/** Reads the lot list as the flags say, and prints its warnings. The reader loads only now, so `solve` starts fast. */
export async function readWithFlags(path: string, flags: ListFlags): Promise<ReadList> {
  const [{ readList }, { columnAnswer, readMappingFile }, { LIST_LIMITS }] = await Promise.all([
    import('./lot-list.js'),
    import('../exchange/lot-list/mapping.js'),
    import('../exchange/limits.js'),
  ]);
  const { start, tz, plant } = flags;
  const column = (flags.column ?? []).map(([name, answer]): ColumnMapping => ({ name, ...columnAnswer(answer) }));
  const saved =
    flags.mapping === undefined ? {} : readMappingFile(await readInput(flags.mapping, LIMITS.jsonBytes), flags.mapping);
  const taken = new Set(column.map(({ field }) => field));
  const mapping: Mapping = {
    ...saved,
    columns: [...(saved.columns ?? []).filter(({ field }) => field === 'ignore' || !taken.has(field)), ...column],
    dateOrder: flags.dateOrder ?? saved.dateOrder,
    decimalMark: flags.decimalMark ?? saved.decimalMark,
    hotter: flags.hotter ?? saved.hotter,
    bareDueDate: flags.bareDueDate ?? saved.bareDueDate,
    sheet: flags.sheet ?? saved.sheet,
    encoding: flags.encoding ?? saved.encoding,
  };
  const options = {
    ...{ fileName: inputName(path), start, timeZone: tz, mapping },
    ...(plant !== undefined && { plant: await readInput(plant, LIMITS.jsonBytes), plantName: inputName(plant) }),
  };
  const list = await readList(await readInput(path, LIST_LIMITS.bytes), options, remedyFor);
  list.warnings.forEach(warn);
  return list;
}
