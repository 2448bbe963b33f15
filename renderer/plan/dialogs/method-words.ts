import type { NonClassicFeature, Obstacle } from '../../../core/solve/methods.js';
import type { Method } from '../../../core/solve/options.js';

export const METHOD_WORDS: Readonly<Record<Method, readonly [name: string, promise: string]>> = {
  auto: ['Automatic', 'The best search for your floor. It proves how near to the best possible its plan is.'],
  fblpt: ['Longest first (FBLPT)', 'Runs every lot, and finishes as early as that allows. It never defers.'],
  dp1: ['Exact, all lots ready together (DP1)', 'The best possible plan.'],
  dp2: ['Exact, a few arrival times (DP2)', 'The best possible plan. It gives up if the problem proves too large.'],
  approx: ['Quick estimate (algorithm A)', 'Costs at most twice as much as the best possible plan.'],
  ptas: [
    'Within a set margin (approximation scheme)',
    'Costs at most the margin more than the best possible plan. It gives up if the problem proves too large.',
  ],
};

const FEATURES: Readonly<Record<NonClassicFeature, string>> = {
  'several-ovens': 'the plant has more than one oven',
  pins: 'some batches are running, pinned or frozen',
  steps: 'some lots have several steps',
  sizes: 'some lots take more than one slot',
  recipes: 'the lots have different recipes',
  overhead: 'the oven has handling or ramp time',
  'ready-at': 'the oven is not free yet',
  downtime: 'the oven has downtime',
  'load-windows': 'a crew is not always there',
  horizon: 'the plan must end by a set time',
  changeovers: 'there are changeovers',
  'board-stock': 'boards are limited',
  qualification: 'the oven may not take every lot',
  'max-duration': 'some lots have a most hours',
  lateness: 'lateness has a cost',
  'oven-time-cost': 'oven time has a cost',
};

export function whyUnavailable(obstacle: Obstacle): string {
  if (obstacle.kind === 'not-classic') return `Not available, because ${FEATURES[obstacle.feature]}.`;
  const most = obstacle.most === 1 ? 'needs them all ready together' : `takes at most ${obstacle.most}`;
  return `Not available: the lots arrive at ${obstacle.releaseTimes} different times, and it ${most}.`;
}
