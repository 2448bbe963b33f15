import { someOf } from '../../shop/common/format.js';
import type { Header } from '../lot-list/header.js';
import { hintsOf, type Hints } from '../lot-list/hints.js';
import { nameKey, type ColumnMapping } from '../lot-list/mapping.js';
import { namesBurnIn, namesOtherWork } from '../lot-list/name-parts.js';
import { quoted, type Column, type Question } from '../lot-list/reading.js';
import { SUBJECTS } from './column-names.js';
import { PLANT_TABLES, type PlantField, type PlantTable } from './tables.js';

/** The units of the Plant screen, for a header that names none. Any other time is in hours. */
const IN_MINUTES: readonly string[] = ['handling', 'ramp'];

/** Gives each column its field. A vague name for a time, a rival and a name that says too much are asked about. */
export function plantColumns(
  table: PlantTable,
  { names }: Header,
  given: readonly ColumnMapping<PlantField>[],
  stated: Hints,
): { columns: Column<PlantField>[]; questions: Question[] } {
  const { vocabulary } = SUBJECTS[table];
  const { noun, labels }: { noun: string; labels: Partial<Record<string, string>> } = PLANT_TABLES[table];
  const claims = names.map((name) => {
    const said = given.find((column) => !column.isOpen && nameKey(column.name) === nameKey(name));
    const found = vocabulary.recognise(name);
    const isVague = !!found?.isLoose && vocabulary.kinds[found.field] === 'span' && !namesBurnIn(name);
    const field =
      said?.field ?? (isVague && found.field !== 'cycle' && namesOtherWork(name) ? undefined : found?.field);
    return {
      name,
      said,
      isVague,
      field: field && labels[field] ? field : 'ignore',
      rank: said ? -1 : (found?.rank ?? 0),
    };
  });
  const questions: Question[] = [];
  const columns = claims.map((claim, index): Column<PlantField> => {
    const { name, said, field, isVague } = claim;
    const unread = { index, name, field: 'ignore', keep: false } as const;
    const winner = claims.filter((other) => other.field === field).reduce((a, b) => (b.rank < a.rank ? b : a));
    if (field === 'ignore' || (claim !== winner && (claim.rank > winner.rank || said))) return unread;
    const kind = vocabulary.kinds[field];
    const hints = hintsOf(name, kind, vocabulary, names);
    const doubt =
      (claim !== winner && `so could ${winner.name}`) ||
      (hints.unknown !== undefined && `${quoted(hints.unknown)} in its name is not understood`) ||
      (isVague && !hints.unit && 'its name does not say so');
    if (doubt && !said) {
      const choices = [
        { value: field, label: labels[field]! },
        { value: 'ignore', label: 'Do not use it' },
      ];
      questions.push({
        setting: 'columns',
        column: name,
        message: `The column ${name} could be ${labels[field]}, but ${doubt}.`,
        choices,
      });
      return { ...unread, isOpen: true };
    }
    const usual = kind === 'span' ? (stated.unit ?? (IN_MINUTES.includes(field) ? 'minutes' : undefined)) : undefined;
    return {
      ...hints,
      index,
      name,
      field: field as PlantField,
      unit: said?.unit ?? hints.unit ?? usual,
      replace: said?.replace,
    };
  });
  if (questions.length === 0 && !columns.some(({ field }) => field === 'id')) {
    const message = `No column is known to hold the name of the ${noun}. The columns are ${someOf(names, 12)}.`;
    questions.push({ setting: 'columns', message, choices: [] });
  }
  return { columns, questions };
}
