import type { Cost, Plan } from '../../model/plan.js';
import type { StepStanding } from '../floor/lot.js';
import type { Downtime } from '../plant/plant.js';
import type { Run } from '../record/run.js';
import type { Instant, Period } from '../time/instant.js';

/** A job: a lot, or one of its steps. */
export interface SheetLot {
  readonly id: string;
  /** The id on the lot's label. */
  readonly lot: string;
  readonly step?: Pick<StepStanding, 'number' | 'place' | 'of'>;
  /** Of a sub-lot: the whole lot. */
  readonly parent?: string;
  readonly device?: string;
  readonly quantity?: number;
  /** The lot list's kept columns. */
  readonly extra?: Readonly<Record<string, string>>;
  readonly boards: number;
  readonly boardType?: string;
  readonly recipe: string;
  readonly minutes: number;
  readonly dueAt?: Instant;
  readonly isHot?: boolean;
  /** With none, the lot must run. */
  readonly deferCost?: number;
}

export interface BatchedLot extends SheetLot {
  readonly testByAt: Instant;
  /** 0 when on time. */
  readonly lateMinutes: number;
  /** It left this run, or will, without all its hours. */
  readonly isCutShort: boolean;
}

export interface SheetBatch {
  /** Unique in the sheet, and the same for as long as the batch keeps its first lot. */
  readonly key: string;
  /** The batch id, such as `B3`. */
  readonly name: string;
  readonly oven: string;
  readonly recipe: string;
  readonly state: 'planned' | Run['state'];
  readonly run?: Run;
  /** Why planning again leaves a planned batch alone. */
  readonly fixed?: 'pinned' | 'frozen';
  readonly slots: number;
  readonly capacity: number;
  readonly burnInMinutes: number;
  /** Runs directly before `loadAt`. */
  readonly changeoverMinutes: number;
  readonly loadAt: Instant;
  /** The earliest unload, or the actual one. */
  readonly endAt: Instant;
  /** The first moment from `endAt` on when a crew is there. */
  readonly crewAt: Instant;
  /** Its oven goes on heating until it is unloaded. */
  readonly staysHot?: true;
  /** Any later, and a lot gets more burn-in than it tolerates. */
  readonly latestUnloadAt?: Instant;
  readonly lots: readonly BatchedLot[];
}

export interface SheetOven {
  readonly id: string;
  readonly slots: number;
  readonly downtime: readonly Downtime[];
}

/** A plan in wall-clock terms. The screen, every file and the printout are drawn from it, so they cannot disagree. */
export interface Sheet {
  /** Absent for a draft, which is any plan but the one last released. */
  readonly revision?: number;
  readonly plantName: string;
  readonly timeZone: string;
  readonly currency?: string;
  readonly startAt: Instant;
  readonly finishAt: Instant;
  readonly cost: Cost;
  readonly lowerBound: number;
  readonly status: Plan['status'];
  readonly ovens: readonly SheetOven[];
  /** The planned batches and the runs that are or were part of this plan, by load time. */
  readonly batches: readonly SheetBatch[];
  /** Without the lots that have been sent out since. */
  readonly deferred: readonly SheetLot[];
  /** Deferred lots are for a subcontractor. Otherwise they are postponed. */
  readonly sendsOut?: boolean;
  readonly unplaced: readonly SheetLot[];
  /** When no crew is there, from the first load to the finish. */
  readonly offShift: readonly Period[];
}
