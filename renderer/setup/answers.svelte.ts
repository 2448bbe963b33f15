import { InputError } from '../../core/model/input-error.js';
import { defined, keyedById } from '../../core/shop/common/rows.js';
import type { FloorNow } from '../../core/shop/floor/floor-now.js';
import { statusOf } from '../../core/shop/floor/lot.js';
import { goalOf, withGoal, type Goal } from '../../core/shop/plant/goals.js';
import { newOven, type Device, type Plant, type PlantOven } from '../../core/shop/plant/plant.js';
import { SHIFT_PATTERNS, shiftsOf } from '../../core/shop/plant/shift-patterns.js';

export const DEVICE_FIELDS = ['hours', 'socketsPerBoard', 'recipe'] as const;

export interface DeviceQuestion {
  readonly id: string;
  readonly lots: number;
  /** What some waiting lot needs of the device, and does not get. */
  readonly lacks: readonly (typeof DEVICE_FIELDS)[number][];
  readonly answer: { hours?: number; socketsPerBoard?: number; recipe?: string };
}

/** More would not be typed at one sitting. The rest are asked for next time. */
const MOST_DEVICES = 100;

/** Without an answer, lots are left out or counted as one board. */
export const isPressing = ({ lacks }: DeviceQuestion): boolean => lacks.some((field) => field !== 'recipe');

/** The devices with the most lots come first. */
export function deviceQuestions({ plant, lots }: Pick<FloorNow, 'plant' | 'lots'>): DeviceQuestion[] {
  const devices = keyedById(plant.devices);
  const named = lots.filter((lot) => statusOf(lot) === 'waiting' && lot.device !== undefined);
  return [...Map.groupBy(named, ({ device }) => device!)]
    .map(([id, own]) => {
      const isNeeded = {
        hours: own.some(({ minutes, needMinutes }) => (minutes ?? needMinutes) === undefined),
        socketsPerBoard: own.some(({ boards, quantity }) => boards === undefined && quantity !== undefined),
        recipe: own.some(({ recipe }) => recipe === undefined),
      };
      const lacks = DEVICE_FIELDS.filter((field) => isNeeded[field] && devices.get(id)?.[field] === undefined);
      return { id, lots: own.length, lacks, answer: {} };
    })
    .filter(({ lacks }) => lacks.length > 0)
    .sort((a, b) => Number(isPressing(b)) - Number(isPressing(a)) || b.lots - a.lots)
    .slice(0, MOST_DEVICES);
}

export function withDeviceAnswers(devices: readonly Device[], questions: readonly DeviceQuestion[]): Device[] {
  const all = keyedById(devices);
  for (const { id, answer } of questions) {
    const given = defined({ ...answer });
    if (Object.keys(given).length > 0) all.set(id, { ...all.get(id), id, ...given });
  }
  return [...all.values()];
}

const ovensNamedBy = (lots: FloorNow['lots']): string[] => [
  ...new Set(lots.flatMap(({ ovens = [], claim }) => ovens.concat(claim?.oven ?? []))),
];

/** What the first day asks, which is whatever the list and the plant leave open, and the answers so far. */
export class Answers {
  readonly asks: Readonly<Record<'ovens' | 'overBurn' | 'shifts' | 'goal' | 'cycleTime', boolean>>;

  devices = $state<DeviceQuestion[]>([]);
  ovenCount = $state<number>();
  slots = $state<number>();
  rampMinutes = $state<number>();
  handlingMinutes = $state<number>();
  /** Where an oven differs from the rest, by its place. */
  readonly ovenNames = $state<(string | undefined)[]>([]);
  readonly ovenSlots = $state<(number | undefined)[]>([]);
  /** Null is no limit. */
  overBurnPercent = $state<number | null>(0);
  /** An index of `SHIFT_PATTERNS`. */
  pattern = $state(0);
  start = $state<string | undefined>('06:00');
  lastDay = $state(7);
  goal = $state.raw<Goal>();
  targetCycleHours = $state<number>();

  constructor(floor: Pick<FloorNow, 'plant' | 'lots'>) {
    const { plant, lots } = floor;
    const isNew = plant.ovens.length === 0;
    const waiting = lots.filter((lot) => statusOf(lot) === 'waiting');
    const listed = ovensNamedBy(lots);
    this.ovenNames.push(...listed.sort(new Intl.Collator('en', { numeric: true }).compare));
    this.ovenCount = Math.max(1, listed.length);
    this.goal = goalOf(plant.costs);
    this.devices = deviceQuestions(floor);
    this.asks = {
      ovens: isNew,
      overBurn: isNew && plant.overBurnPercent === undefined && waiting.some((lot) => lot.maxMinutes === undefined),
      shifts: isNew && plant.shifts.length === 0,
      goal: isNew,
      cycleTime: isNew && plant.targetCycleHours === undefined && waiting.some(({ dueAt }) => dueAt === undefined),
    };
  }

  changeTo(plant: Plant): Partial<Plant> {
    const { asks, goal } = this;
    const days = Array.from({ length: this.lastDay }, (_, at) => at + 1);
    return defined({
      devices: withDeviceAnswers(plant.devices, this.devices),
      ovens: asks.ovens ? this.#ovens() : undefined,
      overBurnPercent: asks.overBurn ? (this.overBurnPercent ?? undefined) : undefined,
      shifts: asks.shifts ? shiftsOf(SHIFT_PATTERNS[this.pattern]!, this.start!, days) : undefined,
      costs: asks.goal && goal ? withGoal(plant.costs, goal) : undefined,
      targetCycleHours: this.targetCycleHours,
    });
  }

  #ovens(): PlantOven[] {
    const { rampMinutes = 0, handlingMinutes = 0 } = this;
    const ovens = Array.from({ length: this.ovenCount! }, (_, at) => ({
      ...newOven(this.ovenNames[at] ?? `Oven ${at + 1}`, this.ovenSlots[at] ?? this.slots!),
      rampMinutes,
      handlingMinutes,
    }));
    const twice = ovens.find(({ id }, at) => ovens.findIndex((other) => other.id === id) < at);
    if (twice) throw new InputError(`Two ovens are called ${twice.id}. Give each a name of its own.`);
    return ovens;
  }
}
