import { Format } from '../../shop/common/format.js';
import type { LotData, ShopLot } from '../../shop/orders/lot-data.js';
import { keyedById } from '../../shop/workspace/patch.js';
import { floorToMinute, type Instant } from '../../shop/time/instant.js';
import type { Workspace } from '../../shop/workspace/workspace.js';
import type { Mapping } from '../lot-list/mapping.js';
import { fitToPlant } from '../lot-list/plant-fit.js';
import { readLotList } from '../lot-list/read-lot-list.js';
import type { ListedLot, Question } from '../lot-list/reading.js';
import type { ListFile } from '../table/open-tables.js';
import type { LotImport } from './apply-import.js';
import { describeMerge } from './describe-merge.js';
import { mergeLots } from './merge-lots.js';
import { previewIssues, previewRows } from './preview-rows.js';
import type { ImportChoices, ImportPreview } from './preview.js';

const DEVICES_SHOWN = 200;

export interface ImportRequest {
  readonly file: ListFile;
  readonly choices: ImportChoices;
  readonly remembered: readonly Mapping[];
  readonly workspace: Pick<Workspace, 'plant' | 'lots'>;
  /** The ids of finished lots that have left the workspace. */
  readonly archived: ReadonlySet<string>;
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

/** Reads a list and merges it with the workspace, changing nothing yet. */
export async function prepareImport(request: ImportRequest): Promise<PreparedImport> {
  const { file, choices, workspace, archived } = request;
  const { mapping, corrections } = choices;
  const format = new Format(workspace.plant);
  const remembered = choices.startsAfresh ? [] : request.remembered;
  const reading = await readLotList(file, {
    zone: format.zone,
    startAt: floorToMinute(request.now),
    mapping,
    remembered,
    plant: workspace.plant,
    corrections,
  });
  const merge = mergeLots(workspace.lots, reading, archived);
  const put = [...merge.added, ...merge.changed.map(({ after }) => after)];
  const merged = keyedById<ShopLot>([...workspace.lots.filter(({ stage }) => stage === 'waiting'), ...put]);
  const dataOf = ({ id, state }: ListedLot): LotData | undefined =>
    state === 'finished' || state === 'scrapped' ? undefined : merged.get(id);

  const asItIs = fitToPlant(reading, workspace.plant, dataOf);
  const unknown = keyedById(asItIs.unknownDevices);
  const devices = [...keyedById(choices.devices).values()].filter(({ id }) => unknown.has(id));
  const plant = { ...workspace.plant, devices: [...workspace.plant.devices, ...devices] };
  const fit = devices.length > 0 ? fitToPlant(reading, plant, dataOf) : asItIs;

  // With no column for it, one question says more than a fault in every row.
  const lacksHours =
    !reading.carried.includes('minutes') &&
    !reading.carried.includes('device') &&
    fit.issues.length > reading.issues.length;
  const issues = lacksHours ? reading.issues : [...fit.issues, ...fit.contradictions].sort((a, b) => a.row - b.row);
  const { fileName, sheets, headerRow, codePage, isRemembered } = reading;
  const ids = (lots: readonly ShopLot[]): string[] => lots.map(({ id }) => id);
  return {
    lotImport: { put, devices, finished: ids(merge.finished), gone: ids(merge.gone) },
    preview: {
      ...{ fileName, sheets, headerRow, codePage, isRemembered },
      mapping: { columns: [], ...reading.mapping },
      rowCount: reading.rows.length,
      rows: previewRows(reading, issues, corrections.skippedRows, format),
      issueCount: issues.length,
      issues: previewIssues(reading, issues),
      badRows: [...new Set(issues.map(({ row }) => row))],
      questions: lacksHours ? [...reading.questions, NO_HOURS] : reading.questions,
      notes: [...reading.notes, ...fit.notes],
      unknownDevices: asItIs.unknownDevices.slice(0, DEVICES_SHOWN),
      lotsWithoutHours: fit.deviceIssues.length,
      changes: describeMerge(merge, format),
      unchanged: merge.unchanged,
    },
  };
}
