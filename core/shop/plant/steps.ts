import { duration } from '../common/format.js';
import { defined } from '../common/rows.js';
import { minutesDown, minutesUp } from '../time/instant.js';
import type { Device } from './plant.js';

/** One of a lot's passes through an oven. The lot or its device fills in what is absent. */
export interface BurnStep {
  /** Names the step for good, and gives the order. A list may count 10, 20, 30. */
  readonly number: number;
  readonly recipe?: string;
  readonly minutes?: number;
  readonly maxMinutes?: number;
  /** The least time from the unload of the step before to this one's load. */
  readonly gapMinutes?: number;
}

export const MOST_STEPS = 50;

export function passesOf(device: Device): BurnStep[] {
  return [{ ...device, gapHours: undefined }, ...(device.laterSteps ?? [])].map(
    ({ recipe, hours, maxHours, gapHours }, at) =>
      defined({
        number: at + 1,
        recipe: recipe ?? device.recipe,
        minutes: hours && minutesUp(hours * 60),
        maxMinutes: maxHours && minutesDown(maxHours * 60),
        gapMinutes: gapHours && minutesUp(gapHours * 60),
      }),
  );
}

/** None for a device that has one pass. */
export const deviceSteps = (device: Device | undefined): BurnStep[] | undefined =>
  device?.laterSteps?.length ? passesOf(device) : undefined;

/** The reverse of `passesOf`, for steps that all have their minutes. */
export function deviceFieldsOf(steps: readonly BurnStep[]): Partial<Device> {
  const [first, ...later] = steps.map(({ recipe, minutes, maxMinutes, gapMinutes }) =>
    defined({
      recipe,
      hours: minutes! / 60,
      maxHours: maxMinutes && maxMinutes / 60,
      gapHours: gapMinutes && gapMinutes / 60,
    }),
  );
  const { recipe, hours, maxHours } = first!;
  return { recipe, hours, maxHours, laterSteps: later.length > 0 ? later : undefined };
}

/** The steps of both, by number, with what `later` says of a step on top. */
export function mergedSteps(earlier: readonly BurnStep[], later: readonly BurnStep[]): BurnStep[] {
  const steps = new Map(earlier.map((step) => [step.number, step]));
  for (const step of later) steps.set(step.number, { ...steps.get(step.number), ...defined(step) });
  return [...steps.values()].sort((a, b) => a.number - b.number);
}

/** `168 h at 125C, then 24 h later 332 h at 125C` */
export const describeSteps = (steps: readonly BurnStep[]): string =>
  steps
    .map(({ recipe, minutes, gapMinutes }, at) =>
      [
        at > 0 && gapMinutes && `${duration(gapMinutes)} later`,
        minutes === undefined ? 'the usual hours' : duration(minutes),
        recipe && `at ${recipe}`,
      ]
        .filter(Boolean)
        .join(' '),
    )
    .join(', then ');
