import { releaseOf, type Problem } from '../model/problem.js';
import { nonClassicFeature, type NonClassicFeature } from './classic/recognise.js';
import { METHODS, type Method } from './options.js';

export type { NonClassicFeature };

export type PaperMethod = Exclude<Method, 'auto'>;

/** Why a method cannot take a problem, as data, so that each screen can word it. */
export type Obstacle =
  | { readonly kind: 'not-classic'; readonly feature: NonClassicFeature }
  | { readonly kind: 'too-many-release-times'; readonly releaseTimes: number; readonly most: number };

export interface Availability {
  readonly method: Method;
  readonly unavailable?: Obstacle;
}

/** The scheme rounds releases itself, so it has no limit here. */
const MOST_RELEASE_TIMES: Readonly<Record<PaperMethod, number>> = {
  fblpt: 1,
  dp1: 1,
  dp2: 12,
  approx: Infinity,
  ptas: Infinity,
};

const FEATURE_WORDS: Readonly<Record<NonClassicFeature, string>> = {
  'several-ovens': 'more than one oven',
  pins: 'pinned batches',
  steps: 'lots that come after another',
  sizes: 'lots whose size is not 1',
  recipes: 'more than one recipe',
  overhead: 'an oven overhead',
  'ready-at': 'an oven whose readyAt is after 0',
  downtime: 'downtime',
  'load-windows': 'loadWindows',
  horizon: 'a horizon',
  changeovers: 'changeovers',
  'board-stock': 'a limited stock of boards',
  qualification: 'lots that the oven is not qualified for',
  'max-duration': 'lots with a maxDuration',
  lateness: 'due times with a lateFee or lateRate, or a waitRate',
  'oven-time-cost': 'a cost for ovenTime',
};

export function obstacleTo(method: PaperMethod, problem: Problem): Obstacle | undefined {
  const feature = nonClassicFeature(problem);
  if (feature) return { kind: 'not-classic', feature };
  const releaseTimes = new Set(problem.lots.map((lot) => Math.max(0, releaseOf(lot)))).size;
  const most = MOST_RELEASE_TIMES[method];
  return releaseTimes > most ? { kind: 'too-many-release-times', releaseTimes, most } : undefined;
}

/** One clause, for programs and the command line. */
export function describeObstacle(obstacle: Obstacle): string {
  return obstacle.kind === 'not-classic'
    ? `it has ${FEATURE_WORDS[obstacle.feature]}, and the method takes only the classic problem ` +
        '(one oven; lots with a duration, a release and a deferCost)'
    : `it has ${obstacle.releaseTimes} distinct release times, and the method takes at most ${obstacle.most}`;
}

/** Which methods can start on this problem. One that starts may still refuse, when its table outgrows its limit. */
export const methodAvailability = (problem: Problem): Availability[] =>
  METHODS.map((method) => {
    const unavailable = method === 'auto' ? undefined : obstacleTo(method, problem);
    return unavailable ? { method, unavailable } : { method };
  });
