import type { Deferral } from '../../solve/look-ahead/outlook.js';
import type { Instant, Period } from '../time/instant.js';

export interface Downtime extends Period {
  readonly reason?: string;
}

export interface PlantOven {
  readonly id: string;
  readonly slots: number;
  /** Loading and unloading, for each batch. */
  readonly handlingMinutes: number;
  /** Heating up and cooling down, for each batch. */
  readonly rampMinutes: number;
  /** The part of the handling that keeps a loader busy before each batch. Default half. */
  readonly loadMinutes?: number;
  /** It does not cool until a crew unloads it. */
  readonly staysHot?: boolean;
  /** The recipe that it is set up for now. */
  readonly recipe?: string;
  /** The recipes that it is qualified for. Default all. */
  readonly recipes?: readonly string[];
  /** The board types that fit it. Default all. */
  readonly boardTypes?: readonly string[];
  readonly downtime: readonly Downtime[];
}

export interface Recipe {
  readonly id: string;
  readonly temperatureC?: number;
  readonly note?: string;
}

export interface PlantChangeover {
  readonly from: string;
  readonly to: string;
  readonly minutes: number;
  readonly cost: number;
}

/** What deferring a lot or finishing it late costs. A lot's own figures come first, then its device's, then the plant's. */
export interface LotCosts {
  /** With none at any of the three levels, the lot must run. */
  readonly deferCost?: number;
  readonly lateFee?: number;
  readonly latePerHour?: number;
}

/** A further pass. Without a recipe or most hours of its own, it has the device's. */
export interface LaterStep {
  readonly recipe?: string;
  readonly hours: number;
  readonly maxHours?: number;
  /** The least time from the unload of the step before, as for a test between the two. */
  readonly gapHours?: number;
}

/** Fills in what a lot list seldom says. */
export interface Device extends LotCosts {
  readonly id: string;
  readonly recipe?: string;
  readonly hours?: number;
  readonly maxHours?: number;
  /** The passes after the first, which the three fields above describe. */
  readonly laterSteps?: readonly LaterStep[];
  readonly boardType?: string;
  readonly socketsPerBoard?: number;
  readonly testWindowHours?: number;
  readonly targetCycleHours?: number;
}

/** So many of a stock's boards are out of service. */
export interface BoardsOut extends Downtime {
  readonly count: number;
}

export interface BoardStock {
  /** The board type. */
  readonly id: string;
  readonly count: number;
  readonly downtime?: readonly BoardsOut[];
}

export interface Shift {
  readonly name: string;
  /** The days on which it begins: 1 is Monday, 7 is Sunday. */
  readonly days: readonly number[];
  /** `06:00` */
  readonly start: string;
  /** On the next day when not after `start`. */
  readonly end: string;
}

/** No shift begins on this day. */
export interface Holiday {
  /** `2026-12-25` */
  readonly date: string;
  readonly name?: string;
}

export interface PlantCosts extends LotCosts {
  /** For each hour until the last batch ends. */
  readonly finishPerHour: number;
  /** For each hour that an oven runs. */
  readonly ovenPerHour: number;
  /** How many times the device's and plant's lot costs the hottest lots pay. */
  readonly hotFactor: number;
  /** For each hour that a lot waits, due or not. */
  readonly waitPerHour?: number;
  /** Default `postpone`. */
  readonly deferral?: Deferral;
}

export interface Plant {
  readonly name: string;
  readonly timeZone: string;
  /** An ISO 4217 code. With none, costs are plain numbers. */
  readonly currency?: string;
  readonly costs: PlantCosts;
  /** Planning again leaves alone the released batches that load within this time. */
  readonly freezeHours: number;
  /** Electrical test is due this long after burn-in, unless the device says otherwise. */
  readonly testWindowHours: number;
  /** Which end of its day a lot list's due date with no time means. With none, the app asks. */
  readonly bareDueDate?: 'start' | 'end';
  /** A lot with no due date is due this long after it arrives, unless its device says otherwise. */
  readonly targetCycleHours?: number;
  /** How much longer than it needs a lot may run, where neither it nor its device has most hours. Default any. */
  readonly overBurnPercent?: number;
  /** Whether plans allow for likely arrivals, once there is enough history. Default true. */
  readonly lookAhead?: boolean;
  /** How many ovens can be loaded at once. Default any number. */
  readonly loaders?: number;
  /** An import splits the lots that no oven or board stock is large enough for. */
  readonly splitsAtImport?: boolean;
  readonly ovens: readonly PlantOven[];
  readonly recipes: readonly Recipe[];
  readonly changeovers: readonly PlantChangeover[];
  readonly devices: readonly Device[];
  /** A board type that is not listed is unlimited. */
  readonly boards: readonly BoardStock[];
  /** With none, a crew is always there, holidays aside. */
  readonly shifts: readonly Shift[];
  readonly holidays: readonly Holiday[];
}

/** MIL-STD-883 method 1015 wants the electrical test done within 96 h after burn-in. */
const USUAL_TEST_WINDOW_HOURS = 96;

export const newOven = (id: string, slots: number): PlantOven => ({
  id,
  slots,
  handlingMinutes: 0,
  rampMinutes: 0,
  downtime: [],
});

/** A plant with nothing in it, where an hour of finish time costs 1 and nothing else costs anything. */
export const emptyPlant = (timeZone: string): Plant => ({
  name: '',
  timeZone,
  costs: { finishPerHour: 1, ovenPerHour: 0, hotFactor: 3 },
  freezeHours: 4,
  testWindowHours: USUAL_TEST_WINDOW_HOURS,
  ovens: [],
  recipes: [],
  changeovers: [],
  devices: [],
  boards: [],
  shifts: [],
  holidays: [],
});

export const deferralOf = ({ deferral = 'postpone' }: PlantCosts): Deferral => deferral;

export const overheadMinutes = (oven: PlantOven): number => oven.handlingMinutes + oven.rampMinutes;

export const loadMinutesOf = (oven: PlantOven): number => oven.loadMinutes ?? Math.ceil(oven.handlingMinutes / 2);

export const boardsOutAt = ({ downtime = [] }: BoardStock, at: Instant): number =>
  downtime.reduce((sum, { from, to, count }) => sum + (from <= at && at < to ? count : 0), 0);
