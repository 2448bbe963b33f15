import { Format } from '../../shop/common/format.js';
import { keyedById } from '../../shop/common/rows.js';
import { everyLot } from '../../shop/floor/floor-now.js';
import type { LotData } from '../../shop/orders/lot-data.js';
import { shownDifference } from '../../shop/reconcile/difference.js';
import { applyListImport, inPlantTerms, prepareListImport } from '../../shop/reconcile/import-list.js';
import { floorToMinute, type Instant } from '../../shop/time/instant.js';
import type { Workspace } from '../../shop/workspace/workspace.js';
import type { Mapping } from '../lot-list/mapping.js';
import { fitToPlant } from '../lot-list/plant-fit.js';
import { readLotList } from '../lot-list/read-lot-list.js';
import { quoted, type ListedLot, type Question } from '../lot-list/reading.js';
import { senseWarnings } from '../lot-list/sense.js';
import type { ListFile } from '../table/open-tables.js';
import { withDevices, type LotImport } from './apply-import.js';
import { describeMerge } from './describe-merge.js';
import { previewIssues, previewRows } from './preview-rows.js';
import type { ImportChoices, ImportPreview } from './preview.js';

const DEVICES_SHOWN = 200;

export interface ImportRequest {
  readonly file: ListFile;
  readonly choices: ImportChoices;
  readonly remembered: readonly Mapping[];
  /** With the archived lots that the list names, once those are known. */
  readonly workspace: Workspace;
  readonly now: Instant;
}

export interface PreparedImport {
  readonly preview: ImportPreview;
  readonly lotImport: LotImport;
}

const NO_HOURS: Question = {
  setting: 'columns',
  message: 'No column is known to hold the burn-in time or the device.',
  choices: [],
};

/** Its answer is a setting of the plant, so it is asked once. */
const askOfBareDate = (example: string): Question => ({
  setting: 'bareDueDate',
  message: `Due dates such as ${quoted(example)} have no time. When is such a lot due? The answer is kept under Plant, General.`,
  choices: [
    { value: 'end', label: 'By the end of that day' },
    { value: 'start', label: 'At its start' },
  ],
});

/** Reads a list and merges it with the workspace, changing nothing yet. */
export async function prepareImport(request: ImportRequest): Promise<PreparedImport> {
  const { file, choices, workspace, now } = request;
  const { mapping, corrections } = choices;
  const format = new Format(workspace.plant);
  const remembered = choices.startsAfresh ? [] : request.remembered;
  const reading = await readLotList(file, {
    zone: format.zone,
    startAt: floorToMinute(now),
    mapping,
    remembered,
    plant: workspace.plant,
    corrections,
  });
  const unread = [...reading.skippedIds, ...reading.issues.flatMap(({ lot }) => lot ?? [])];
  const list = inPlantTerms(
    workspace,
    { name: reading.fileName, rows: reading.lots, carried: reading.carried, unread },
    now,
  );
  const known = keyedById(workspace.plant.devices);
  const named = new Set(choices.devices.length > 0 ? list.rows.map(({ data }) => data.device) : []);
  const devices = [...keyedById(choices.devices).values()].filter(({ id }) => named.has(id) && !known.has(id));
  const equipped = withDevices(workspace, devices, now);
  const { plant } = equipped;
  const { listImport, differences } = prepareListImport(equipped, list, choices.verdicts ?? {}, now);
  const after = everyLot(applyListImport(equipped, listImport, { isWhole: true, initials: '' }, now));
  const dataOf = ({ id, state }: ListedLot): LotData | undefined => {
    const lot = after.get(id)!;
    if (state === 'finished' || state === 'scrapped' || lot.finishedAt !== undefined) return undefined;
    // A lot that will not be planned has its device offered, and no more asked of it.
    return lot.stage === 'waiting' ? lot : { ...lot, held: true };
  };

  const asItIs = fitToPlant(reading, workspace.plant, dataOf);
  const fit = devices.length > 0 ? fitToPlant(reading, plant, dataOf) : asItIs;

  // With no column for it, one question says more than a fault in every row.
  const lacksHours =
    !reading.carried.includes('minutes') &&
    !reading.carried.includes('device') &&
    fit.issues.length > reading.issues.length;
  const issues = lacksHours ? reading.issues : [...fit.issues, ...fit.contradictions].sort((a, b) => a.row - b.row);
  const { fileName, sheets, headerRow, codePage, isRemembered } = reading;
  return {
    lotImport: { ...listImport, devices },
    preview: {
      ...{ fileName, sheets, headerRow, codePage, isRemembered },
      mapping: { columns: [], ...reading.mapping },
      rowCount: reading.rows.length,
      rows: previewRows(reading, issues, corrections.skippedRows, format),
      issueCount: issues.length,
      issues: previewIssues(reading, issues),
      badRows: [...new Set(issues.map(({ row }) => row))],
      questions: [
        ...reading.questions,
        ...(lacksHours && !reading.questions.some(({ column }) => column) ? [NO_HOURS] : []),
        ...(reading.bareDueDate !== undefined && !plant.bareDueDate ? [askOfBareDate(reading.bareDueDate)] : []),
      ],
      warnings: senseWarnings(reading, plant, now),
      notes: [...reading.notes, ...fit.notes],
      unknownDevices: asItIs.unknownDevices.slice(0, DEVICES_SHOWN),
      lotsWithoutHours: fit.deviceIssues.length,
      ...describeMerge(list, everyLot(workspace), after, format),
      needsInitials: listImport.happenings.some(({ kind }) => kind !== 'held'),
      differences: differences.map(shownDifference),
    },
  };
}
