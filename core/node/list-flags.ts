import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ColumnMapping, Mapping } from '../exchange/lot-list/mapping.js';
import type { Question } from '../exchange/lot-list/reading.js';
import { LIMITS } from '../model/limits.js';
import type { ListedWorkspace } from './lot-list.js';
import { inputName, readInput } from './read-input.js';
import { warn } from './terminal.js';

export interface ListFlags extends Pick<Mapping, 'dateOrder' | 'decimalMark' | 'hotter' | 'sheet' | 'encoding'> {
  readonly start?: string;
  readonly tz?: string;
  readonly plant?: string;
  readonly mapping?: string;
  readonly column?: readonly ColumnMapping[];
}

const LIST_HELP = `
The lot list is CSV, TSV, text, XLSX or XLS, in any usual encoding. At its plainest:

  lot,hours,ready,penalty
  A1,24,2026-03-02 08:00,30

Further plain columns are boards, recipe, max hours and due; the usual MES names
are known too. Ready and due are dates, or hours from the start. An empty penalty
means that the lot must run.`;

function addColumn(text: string, columns: readonly ColumnMapping[] = []): ColumnMapping[] {
  const [, name, field] = /^(.+)=(\w+)$/.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Please write it as NAME=FIELD, such as TRAVELER=id.');
  // The mapping's own schema judges the field.
  return [...columns, { name, field: field as ColumnMapping['field'] }];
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
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--encoding <name>', 'code page of a file that is not Unicode, such as big5')
    .option('--column <name=field>', 'what a column holds, such as TRAVELER=id or STATE=ignore; repeatable', addColumn)
    .option('--mapping <mapping.json>', 'a mapping saved from the import dialog; flags override it')
    .addHelpText('after', LIST_HELP);
}

function remedyFor({ setting, choices }: Question): string {
  if (setting === 'columns') {
    return 'Rename the column, or say what it holds, as in --column NAME=id, --column NAME=duration or --column NAME=ignore.';
  }
  const flag = `--${setting.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return `Give ${choices.map(({ value }) => `${flag} ${/^\w+$/.test(value) ? value : JSON.stringify(value)}`).join(' or ')}.`;
}

/** Reads the lot list as the flags say, and prints its warnings. The reader loads only now, so `solve` starts fast. */
export async function readWithFlags(path: string, flags: ListFlags): Promise<ListedWorkspace> {
  const [{ readWorkspace }, { readMappingFile }, { LIST_LIMITS }] = await Promise.all([
    import('./lot-list.js'),
    import('../exchange/lot-list/mapping.js'),
    import('../exchange/limits.js'),
  ]);
  const { start, tz, plant, column = [] } = flags;
  const saved =
    flags.mapping === undefined ? {} : readMappingFile(await readInput(flags.mapping, LIMITS.jsonBytes), flags.mapping);
  const taken = new Set(column.map(({ field }) => field));
  const mapping: Mapping = {
    ...saved,
    columns: [...(saved.columns ?? []).filter(({ field }) => field === 'ignore' || !taken.has(field)), ...column],
    dateOrder: flags.dateOrder ?? saved.dateOrder,
    decimalMark: flags.decimalMark ?? saved.decimalMark,
    hotter: flags.hotter ?? saved.hotter,
    sheet: flags.sheet ?? saved.sheet,
    encoding: flags.encoding ?? saved.encoding,
  };
  const options = {
    ...{ fileName: inputName(path), start, timeZone: tz, mapping },
    ...(plant !== undefined && { plant: await readInput(plant, LIMITS.jsonBytes), plantName: inputName(plant) }),
  };
  const list = await readWorkspace(await readInput(path, LIST_LIMITS.bytes), options, remedyFor);
  list.warnings.forEach(warn);
  return list;
}
