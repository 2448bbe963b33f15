import { InputError } from '../../model/input-error.js';
import { counted, someOf } from '../../shop/common/format.js';
import type { Plant } from '../../shop/plant/plant.js';
import { fitToPlant } from './plant-fit.js';
import type { Issue, Question, Reading } from './reading.js';

const ISSUES_SHOWN = 10;

/** How the caller lets its user answer each kind of question, as a sentence. */
export type Remedies = (question: Question) => string;

function describeIssue({ row, column, lot, reason }: Issue, { columns }: Reading): string {
  const place = [
    `row ${row}`,
    lot !== undefined && `lot ${lot}`,
    column !== undefined && `column ${columns[column]!.name}`,
  ];
  return `${place.filter(Boolean).join(', ')}: ${reason}`;
}

/** For a caller with nobody to ask: any open question or bad cell refuses the whole list. Returns its warnings. */
export function takeLots(reading: Reading, plant: Plant, remedyFor: Remedies): string[] {
  const { fileName, columns } = reading;
  const asked = (question: Question): string => `${question.message} ${remedyFor(question)}`;
  const questions = reading.questions.filter(({ setting }) => setting !== 'hotter');
  if (questions.length > 0) throw new InputError(`${fileName}: ${questions.map(asked).join('\n  ')}`);
  const unread = columns
    .filter(({ field, index }) => field === 'ignore' && reading.rows.some(({ cells }) => cells[index]))
    .map(({ name }) => name);
  if (!columns.some(({ field }) => field === 'duration' || field === 'device')) {
    const message = `No column is known to hold the burn-in hours or the device. The columns are ${someOf(
      columns.map(({ name }) => name),
      12,
    )}.`;
    throw new InputError(`${fileName}: ${asked({ setting: 'columns', message, choices: [] })}`);
  }

  const fit = fitToPlant(reading, plant, ({ state, data }) => (state === 'waiting' ? data : undefined));
  const issues = [...fit.issues, ...fit.deviceIssues].sort((a, b) => a.row - b.row);
  if (issues.length > 0) {
    const lines = issues.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, reading));
    if (issues.length > ISSUES_SHOWN) lines.push(`There are ${counted(issues.length - ISSUES_SHOWN, 'more fault')}.`);
    const lacking = fit.unknownDevices.filter(({ needsHours }) => needsHours).map(({ id }) => id);
    if (lacking.length > 0) lines.push(`The plant file needs these devices, with their hours: ${someOf(lacking, 20)}.`);
    throw new InputError(lines.length > 1 ? `${fileName}:\n  ${lines.join('\n  ')}` : `${fileName}, ${lines[0]}`);
  }
  return [
    ...reading.notes,
    ...(unread.length > 0 ? [`Columns that are not read: ${someOf(unread, 12)}.`] : []),
    ...reading.questions.map((question) => `Priority is not used. ${asked(question)}`),
    ...(plant.devices.length > 0 && fit.unknownDevices.length > 0
      ? [
          `Devices that the plant does not have: ${someOf(
            fit.unknownDevices.map(({ id }) => id),
            12,
          )}.`,
        ]
      : []),
    ...fit.notes,
    ...fit.contradictions.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, reading)),
    ...(reading.lots.length === 0 ? ['The list has a header but no lots.'] : []),
  ];
}
