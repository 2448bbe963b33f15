import { defined, keyedById } from '../common/rows.js';
import type { Plant } from '../plant/plant.js';
import { deviceSteps, type BurnStep } from '../plant/steps.js';
import type { LotData } from './lot-data.js';
import type { ListRow } from './merge-list.js';

const stepOf = ({ step, data: { recipe, minutes, maxMinutes } }: ListRow): BurnStep =>
  defined({ ...step!, recipe, minutes, maxMinutes });

/** One row for a lot, from those of its steps in their order. Its next step's row speaks for the lot. */
export function rowOfSteps<Row extends ListRow>(rows: readonly Row[]): Row {
  const next = rows.find(({ state }) => state !== 'finished') ?? rows.at(-1)!;
  const reached = rows.findLast(({ state }) => state === 'finished' || state === 'running');
  const isHeld = rows.some(({ data }) => data.held);
  const isScrapped = rows.some(({ state }) => state === 'scrapped');
  const data: LotData = defined({
    ...rows.reduce((all, row) => ({ ...row.data, ...all }), next.data),
    ...{ recipe: undefined, minutes: undefined, maxMinutes: undefined, steps: rows.map(stepOf) },
    ...{ readyAt: next.data.readyAt, mustRun: next.data.mustRun, held: isHeld || undefined },
    dueAt: rows.findLast((row) => row.data.dueAt !== undefined)?.data.dueAt,
  });
  const firstStep = rows[0]!.step!.number;
  const { oven, loadedAt, unloadedAt } = reached ?? {};
  const state = reached?.state === 'running' ? 'running' : 'finished';
  const step = reached?.step!.number ?? firstStep - 1;
  return defined({
    ...next,
    state: isScrapped ? 'scrapped' : isHeld && next.state === 'waiting' ? 'held' : next.state,
    data,
    step: undefined,
    reached: step > 0 ? defined({ state, step, firstStep, oven, loadedAt, unloadedAt }) : undefined,
  });
}

/**
 * Many lists have a step column whatever the lot, so a lot's only row speaks of one step only if the lot or its device
 * is known to have that step.
 */
export function withKnownSteps<Row extends ListRow>(
  rows: readonly Row[],
  plant: Plant,
  lotOf: (id: string) => LotData | undefined = () => undefined,
): readonly Row[] {
  if (!rows.some(({ step }) => step)) return rows;
  const devices = keyedById(plant.devices);
  return rows.map((row) => {
    const lot = row.step && lotOf(row.id);
    const steps = row.step && (lot?.steps ?? deviceSteps(devices.get(row.data.device ?? lot?.device ?? '')));
    return steps?.some(({ number }) => number === row.step!.number) ? rowOfSteps([row]) : row;
  });
}
