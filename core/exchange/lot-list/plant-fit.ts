import { counted, duration, someOf } from '../../shop/common/format.js';
import type { LotData } from '../../shop/orders/lot-data.js';
import type { Plant } from '../../shop/plant/plant.js';
import { describeGap, lotResolver } from '../../shop/orders/resolve-lot.js';
import type { Field } from './mapping.js';
import type { Issue, ListedLot, Reading } from './reading.js';

export interface UnknownDevice {
  readonly id: string;
  readonly lots: number;
  /** Its lots cannot be planned until it has hours. */
  readonly needsHours: boolean;
}

/** What a list's lots still lack once the plant has filled in what it can. */
export interface PlantFit {
  /** The reading's own issues and those found here. */
  readonly issues: readonly Issue[];
  /** One for each lot whose hours the device table should give, and does not. */
  readonly deviceIssues: readonly Issue[];
  /** One for each lot that needs more burn-in than it tolerates. The model allows such a lot, and never places it. */
  readonly contradictions: readonly Issue[];
  readonly unknownDevices: readonly UnknownDevice[];
  readonly notes: readonly string[];
}

/** `dataOf` gives the lot as it will be once imported, and nothing for one that will not be planned. */
export function fitToPlant(reading: Reading, plant: Plant, dataOf: (lot: ListedLot) => LotData | undefined): PlantFit {
  const resolve = lotResolver(plant);
  const known = new Set(plant.devices.map(({ id }) => id));
  const ovens = new Set(plant.ovens.map(({ id }) => id));
  const columnOf = (field: Field): number | undefined =>
    reading.columns.find((column) => column.field === field)?.index;
  const [hoursColumn, boardsColumn, mostColumn] = [columnOf('duration'), columnOf('boards'), columnOf('maxDuration')];
  const sizeColumn = boardsColumn ?? columnOf('quantity');
  const badRows = new Set(reading.issues.map(({ row }) => row));
  const issues = [...reading.issues];
  const deviceIssues: Issue[] = [];
  const contradictions: Issue[] = [];
  const unknownDevices = new Map<string, UnknownDevice>();
  const unknownOvens = new Set<string>();
  const assumed: string[] = [];
  for (const listed of reading.lots) {
    const data = dataOf(listed);
    if (!data) continue;
    const { id, row } = listed;
    const resolution = resolve({ id, ...data.steps?.findLast(({ minutes }) => minutes !== undefined), ...data });
    if (data.device !== undefined && !known.has(data.device)) {
      const { lots = 0, needsHours = false } = unknownDevices.get(data.device) ?? {};
      unknownDevices.set(data.device, { id: data.device, lots: lots + 1, needsHours: needsHours || !resolution.ok });
    }
    for (const oven of data.ovens ?? []) if (!ovens.has(oven)) unknownOvens.add(oven);
    if (badRows.has(row) || data.held) continue;
    const report = (list: Issue[], column: number | undefined, reason: string): void =>
      void list.push({ row, column, lot: id, reason });
    if (!resolution.ok) {
      const isDevices = resolution.gap.kind !== 'no-hours';
      report(isDevices ? deviceIssues : issues, hoursColumn ?? columnOf('device'), describeGap(resolution.gap));
      continue;
    }
    const { minutes, maxMinutes = Infinity, boardsAssumed } = resolution.lot;
    if (maxMinutes < minutes) {
      const reason = `It needs ${duration(minutes)}, but tolerates at most ${duration(maxMinutes)}. Mend one of the two.`;
      report(contradictions, mostColumn ?? hoursColumn, reason);
    }
    const isUnsized = data.boards === undefined && (data.quantity === undefined || boardsAssumed);
    if (isUnsized && sizeColumn !== undefined && (boardsColumn !== undefined || !boardsAssumed)) {
      report(
        issues,
        sizeColumn,
        'It has no boards, and no quantity that its device turns into boards. Give it either.',
      );
    } else if (boardsAssumed) assumed.push(id);
  }
  const notes = [
    assumed.length > 0 &&
      `${counted(assumed.length, 'lot counts', 'lots count')} as one board, since no device gives sockets per board for the quantity: ${someOf(assumed)}.`,
    unknownOvens.size > 0 &&
      ovens.size > 0 &&
      `The list names ovens that the plant does not have: ${someOf([...unknownOvens])}.`,
  ].filter((note) => note !== false);
  return {
    issues,
    deviceIssues,
    contradictions,
    unknownDevices: [...unknownDevices.values()],
    notes,
  };
}
