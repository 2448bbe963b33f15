import { grouped, keyedById } from '../../shop/common/rows.js';
import { rowOfSteps } from '../../shop/orders/step-rows.js';
import type { Device } from '../../shop/plant/plant.js';
import { deviceSteps, MOST_STEPS } from '../../shop/plant/steps.js';
import { quoted, type Issue, type ListedLot } from './reading.js';

/** `2`, `020`, `Step 2`, `2 of 3`. Anything else is no step that Ovenbird can put in order. */
export function readStep(text: string): number | undefined {
  const [, digits] = /^(?:step|pass|schritt|#)? ?(\d{1,6})(?:[.,]0+| ?(?:\/|of|von) ?\d{1,2})?$/i.exec(text) ?? [];
  return Number(digits) || undefined;
}

const isBegun = ({ state }: ListedLot): boolean => state === 'running' || state === 'finished';

/** Why a row cannot be the step after those `before` it. */
function faultOf(lot: ListedLot, before: readonly ListedLot[], device: Device | undefined): string | undefined {
  const { id, step, state, data } = lot;
  if (!step) return `${quoted(id)} has rows for its steps, and this one has no step number. Give it one, or remove it.`;
  if (before.length >= MOST_STEPS) return `${quoted(id)} has more than ${MOST_STEPS} steps. Remove some.`;
  const other = before.find((row) => (row.data.device ?? data.device) !== (data.device ?? row.data.device));
  if (other)
    return `${quoted(id)} has another device in row ${other.row}. Give its steps one device, or each lot its own id.`;
  const open = isBegun(lot) && before.find((row) => row.state !== 'finished');
  if (open) {
    return `Step ${step.number} of ${quoted(id)} is ${state}, but the step in row ${open.row} is not finished. Mend the status of one.`;
  }
  // A list may have a row for each operation of a lot, of which only one is burn-in.
  const isKnown = deviceSteps(device)?.some(({ number }) => number === step.number);
  if (data.minutes !== undefined || isKnown || state === 'finished' || state === 'scrapped') return undefined;
  return `Step ${step.number} of ${quoted(id)} has no hours, and its device has no such step. Give it hours, or remove the row if it is no burn-in.`;
}

/** Makes one lot of the rows that are its steps. What cannot be one of them goes to `issues`. */
export function withStepsJoined(
  lots: ListedLot[],
  devices: readonly Device[],
  column: number | undefined,
  issues: Issue[],
): ListedLot[] {
  if (column === undefined) return lots;
  const known = keyedById(devices);
  return [...grouped(lots, ({ id }) => id).values()].map((rows) => {
    if (rows.length === 1) return rows[0]!;
    const device = known.get(rows.find(({ data }) => data.device)?.data.device ?? '');
    const steps: ListedLot[] = [];
    for (const lot of rows.toSorted((a, b) => (a.step?.number ?? 0) - (b.step?.number ?? 0))) {
      const reason = faultOf(lot, steps, device);
      if (reason) issues.push({ row: lot.row, column, lot: lot.id, reason });
      else steps.push(lot);
    }
    return steps.length > 0 ? rowOfSteps(steps) : rows[0]!;
  });
}
