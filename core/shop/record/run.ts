import { instantOf, tickOf, type Instant } from '../time/instant.js';
import type { LoadedLot } from './entry.js';

export interface RunLot extends LoadedLot {
  /** Set when it went in after the others, or came out before them. */
  readonly addedAt?: Instant;
  readonly takenOutAt?: Instant;
}

/** A batch that was really loaded. */
export interface Run {
  /** Its batch id, such as `B12`. */
  readonly id: string;
  /** The planned batch that it stands for, where it differs from that. */
  readonly from?: string;
  readonly oven: string;
  readonly recipe: string;
  readonly lots: readonly RunLot[];
  /** `running` until its end is recorded. */
  readonly state: 'running' | 'unloaded' | 'aborted';
  readonly overheadMinutes: number;
  readonly staysHot?: true;
  readonly loadedAt: Instant;
  /** Initials. */
  readonly loadedBy: string;
  /** When it should end, extensions included. */
  readonly dueOutAt: Instant;
  readonly extendedBy?: string;
  readonly endedAt?: Instant;
  readonly endedBy?: string;
  /**
   * Its end is not recorded, but its oven was loaded again at this time. So it is out, and its lots get no hours and
   * no new plan until someone says when it came out.
   */
  readonly outBy?: Instant;
}

export const isInOven = ({ state, outBy }: Run): boolean => state === 'running' && outBy === undefined;

/** When it left its oven, or at the soonest will. */
export const outAtOf = (run: Run): Instant => run.endedAt ?? run.outBy ?? run.dueOutAt;

/** The lots that are in it, or were to the end. */
export const lotsLeftIn = ({ lots }: Run): RunLot[] => lots.filter(({ takenOutAt }) => takenOutAt === undefined);

/** When a load at `at` has had `minutes` at temperature, and is cool and out. */
export const dueOut = (at: Instant, overheadMinutes: number, minutes: number): Instant =>
  instantOf(at, overheadMinutes + minutes);

/** The time at temperature between going in and being unloaded. Unless it stays hot, the oven cools once the run is due out. */
export const timeAtTemperature = (
  { dueOutAt, overheadMinutes, staysHot }: Pick<Run, 'dueOutAt' | 'overheadMinutes' | 'staysHot'>,
  inAt: Instant,
  outAt: Instant,
): number => Math.max(0, Math.floor(tickOf(inAt, staysHot ? outAt : Math.min(outAt, dueOutAt)) - overheadMinutes));

/** The burn-in that it has had if the heat stops at `at`, taking half the ramp and handling to come before it. */
export const servedBy = (run: Run, at: Instant, inAt = run.loadedAt): number =>
  timeAtTemperature(run, inAt, instantOf(at, run.overheadMinutes / 2));
