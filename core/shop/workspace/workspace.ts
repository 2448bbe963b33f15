import type { Plan } from '../../model/plan.js';
import type { Problem } from '../../model/problem.js';
import type { Method } from '../../solve/options.js';
import type { ShopLot } from '../orders/lot-data.js';
import { emptyPlant, type Plant } from '../plant/plant.js';
import { DAY_MS, type Instant } from '../time/instant.js';

/** A lot as it was loaded. Later changes to its device do not change what is in the oven. */
export interface RunLot {
  readonly id: string;
  readonly boards: number;
  readonly boardType?: string;
  readonly minutes: number;
  readonly maxMinutes?: number;
}

/** A batch that was really loaded. */
export interface Run {
  readonly id: string;
  /** The batch's name when it was loaded, such as `R12-B3`. */
  readonly name: string;
  readonly oven: string;
  readonly recipe: string;
  readonly lots: readonly RunLot[];
  readonly state: 'running' | 'unloaded' | 'aborted';
  readonly loadedAt: Instant;
  /** Initials. */
  readonly loadedBy: string;
  /** When it should end, extensions included. */
  readonly dueOutAt: Instant;
  readonly extendedBy?: string;
  readonly endedAt?: Instant;
  readonly endedBy?: string;
}

/** What a plan was made from. Overrides change the plan and leave this as it is. */
export interface PlanBasis {
  /** Tick 0 of the problem. Ticks are minutes. */
  readonly startAt: Instant;
  readonly problem: Problem;
  /** The plant as it was, to say what has changed since. */
  readonly plant: Plant;
  /** Ids of the runs that were over by then. Every other run is a batch of the plan. */
  readonly endedRuns: readonly string[];
  readonly method: Method;
  /** The plan of the by-hand rule, for comparison. */
  readonly byHand: { readonly cost: number; readonly unplaced: number };
}

export interface ShopPlan {
  readonly basis: PlanBasis;
  /** Passes the checker on `basis.problem`. */
  readonly plan: Plan;
  /** The lots whose batches the operator has pinned. */
  readonly pinned: readonly string[];
}

export interface ReleasedBatch {
  readonly oven: string;
  readonly loadAt: Instant;
  readonly lots: readonly string[];
}

/** What the shop floor was last given. Undo never brings back an earlier one. */
export interface Release {
  readonly revision: number;
  readonly at: Instant;
  readonly batches: readonly ReleasedBatch[];
  readonly deferred: readonly string[];
  /** How many releases have deferred each lot that still waits. */
  readonly deferrals: readonly (readonly [lot: string, count: number])[];
}

/** All that the operator works on. It is immutable: a change makes a new one that shares what did not change. */
export interface Workspace {
  readonly plant: Plant;
  /** In the app, sorted by {@link byId}. */
  readonly lots: readonly ShopLot[];
  /** Sorted by {@link byId}. */
  readonly runs: readonly Run[];
  readonly plan?: ShopPlan;
  readonly release?: Release;
}

export type PlannedWorkspace = Workspace & { readonly plan: ShopPlan };

export interface RevisionSummary {
  readonly number: number;
  readonly at: Instant;
  readonly initials: string;
  readonly note: string;
  readonly cost: number;
  readonly finishAt: Instant;
  readonly batches: number;
  readonly plannedLots: number;
  readonly deferredLots: number;
}

/** A released plan with all its inputs, frozen. */
export interface Revision extends RevisionSummary {
  readonly workspace: PlannedWorkspace;
}

/** Finished lots and ended runs stay in the workspace this long. After that they are in the database alone. */
export const RECENT_MS = 14 * DAY_MS;

/** By UTF-16 code unit, which is the same on every machine. */
export const byId = (a: { readonly id: string }, b: { readonly id: string }): number =>
  a.id < b.id ? -1 : Number(a.id > b.id);

export const hasPlan = (workspace: Workspace): workspace is PlannedWorkspace => workspace.plan !== undefined;

export const deferralCounts = ({ release }: Workspace): ReadonlyMap<string, number> => new Map(release?.deferrals);

/** The app's first state. Lateness has a price from the start, so that due dates count. */
export function emptyWorkspace(timeZone: string): Workspace {
  const plant = emptyPlant(timeZone);
  return { plant: { ...plant, costs: { ...plant.costs, latePerHour: 1 } }, lots: [], runs: [] };
}
