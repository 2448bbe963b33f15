import { z } from 'zod';
import { list, text, wholeNumber } from '../../model/fields.js';
import { InputError } from '../../model/input-error.js';
import { readJson } from '../../model/json.js';
import { validate } from '../../model/validate.js';
import { LIST_LIMITS } from '../limits.js';
import { DATE_ORDERS } from '../values/date-text.js';
import { MINUTES_IN, type TimeUnit } from '../values/duration.js';
import { folded } from '../values/unreadable.js';

/** What a column of a lot list can hold, and what the operator calls it. */
export const FIELD_LABELS = {
  id: 'Lot',
  device: 'Device',
  quantity: 'Quantity',
  boards: 'Boards',
  boardType: 'Board type',
  recipe: 'Recipe',
  duration: 'Burn-in time',
  durationUnit: 'Unit of burn-in time',
  maxDuration: 'Most burn-in time',
  maxDurationUnit: 'Unit of most burn-in time',
  step: 'Step',
  gap: 'Gap before the step',
  ready: 'Ready',
  readyTime: 'Ready, time of day',
  due: 'Due',
  dueTime: 'Due, time of day',
  deferCost: 'Cost of deferring',
  lateFee: 'Late fee',
  lateRate: 'Late rate',
  mustRun: 'Must run',
  priority: 'Priority',
  hot: 'Hot flag',
  status: 'Status',
  held: 'Hold flag',
  holdReason: 'Hold code',
  ovens: 'Allowed ovens',
  oven: 'Oven that it is in',
  loaded: 'Loaded',
  loadedTime: 'Loaded, time of day',
  unloaded: 'Unloaded',
  unloadedTime: 'Unloaded, time of day',
  tested: 'Tested',
  note: 'Note',
} as const;

export type Field = keyof typeof FIELD_LABELS;

export const FIELDS = Object.keys(FIELD_LABELS) as Field[];
export const TIME_UNITS = Object.keys(MINUTES_IN) as TimeUnit[];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const BARE_DUE_DATES = ['start', 'end'] as const;
export const HOTTER = ['higher', 'lower', 'ignore'] as const;

export const cellText = z.string({ error: 'give text in double quotes' }).max(2000);
export const oneOf = <const Values extends readonly string[]>(
  values: Values,
): z.ZodEnum<z.util.ToEnum<Values[number]>> => z.enum(values, { error: `give one of ${values.join(', ')}` });

export const columnSchema = z.strictObject({
  name: cellText,
  field: oneOf([...FIELDS, 'ignore']),
  /** Of bare numbers. Default: what the header says, else hours. */
  unit: oneOf(TIME_UNITS).optional(),
  /** What the header leaves unsaid or says wrongly, as a header would say it: `UTC+8`, `DD.MM`, `x1000`. */
  written: text.optional(),
  /** Of a column with no field: whether its cells are kept with the lots. Default true. */
  keep: z.boolean().optional(),
  /** Nobody has said yet what it holds, so it is judged anew in each list. */
  isOpen: z.boolean().optional(),
  /** Cells that read `from` are read as `to`. */
  replace: list(z.strictObject({ from: cellText, to: cellText }), 1000).optional(),
});

export const mappingSchema = z.strictObject({
  columns: list(columnSchema, LIST_LIMITS.columns).optional(),
  sheet: text.optional(),
  /** 0 when the list has no header. */
  headerRow: wholeNumber(0, 2 ** 20).optional(),
  encoding: text.optional(),
  dateOrder: oneOf(DATE_ORDERS).optional(),
  decimalMark: oneOf(DECIMAL_MARKS).optional(),
  /** Which priority numbers are the hotter ones. */
  hotter: oneOf(HOTTER).optional(),
  /** Which end of its day a due date with no time means. Default: what the plant says, else the start. */
  bareDueDate: oneOf(BARE_DUE_DATES).optional(),
});

/** Other tables than lot lists have other fields. */
export type ColumnMapping<Of extends string = Field> = Omit<z.infer<typeof columnSchema>, 'field'> & {
  field: Of | 'ignore';
};

/** How to read a lot list. What it leaves out is worked out from the list. */
export type Mapping<Of extends string = Field> = Omit<z.infer<typeof mappingSchema>, 'columns'> & {
  columns?: ColumnMapping<Of>[];
};

export const withoutUnset = <Settings extends object>(settings: Settings): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Partial<Settings>;

/** Names that differ only in case or spacing are the same name. */
export const nameKey = (name: string): string => folded(name).replace(/\s+/g, '');

/** The same for every list with the same columns, in any order. */
export const headerKey = (names: readonly string[]): string => JSON.stringify(names.map(nameKey).sort());

export const mappingKey = ({ columns = [] }: Mapping<string>): string => headerKey(columns.map(({ name }) => name));

/** What the answer to a question about a column says: `ignore`, `duration`, `duration:days` or `due:UTC+8`. */
export function columnAnswer(answer: string): Pick<ColumnMapping, 'field' | 'unit' | 'written'> {
  const [, field, how] = /^([^:]*)(?::(.+))?$/s.exec(answer) ?? [];
  const unit = TIME_UNITS.find((name) => name === how);
  // The mapping's own schema judges the field.
  return { field: field as ColumnMapping['field'], unit, written: unit ? undefined : how };
}

const FORMAT = 'ovenbird-mapping';
const VERSION = 1;

export function readMappingFile(bytes: Uint8Array, fileName: string): Mapping {
  const content = readJson(bytes, fileName);
  const { format = FORMAT, version = VERSION, ...mapping } = Object(content) as Record<string, unknown>;
  if (format !== FORMAT || Object(content) !== content || Array.isArray(content)) {
    throw new InputError(`${fileName} is not a mapping file. Save one from the app's import dialog to see the format.`);
  }
  if (version !== VERSION) {
    throw new InputError(`${fileName} has format version ${JSON.stringify(version)}. Update Ovenbird to read it.`);
  }
  return validate(mappingSchema, mapping, `${fileName} is not a valid mapping`);
}

export const writeMappingFile = (mapping: Mapping): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...mapping }, undefined, 2)}\n`;
