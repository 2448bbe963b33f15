import type { Layout } from '../floor/pins.js';
import { beats, type Score } from './score.js';
import type { Timetable } from './timetable.js';

/** A plan that is kept while the timetable moves on. */
export interface PlanRecord {
  readonly layout: Layout;
  readonly score: Score;
  readonly drift: number;
  readonly finish: number;
}

export function recordOf(timetable: Timetable): PlanRecord {
  timetable.recount();
  const { drift, finish } = timetable;
  return { layout: timetable.layout(), score: timetable.score(), drift, finish: finish.latest };
}

type Judged = Pick<PlanRecord, 'score' | 'drift'>;

/** Whether the search would rather have `a`: as `beats`, but a gain has to make up for any further drift. */
export const isPreferred = (a: Judged, b: Judged): boolean =>
  beats({ ...a.score, cost: a.score.cost + (a.drift - b.drift) }, b.score);
