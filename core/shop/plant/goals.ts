import type { PlantCosts } from './plant.js';

const PRICES = ['finishPerHour', 'ovenPerHour', 'waitPerHour', 'lateFee', 'latePerHour'] as const;

type Prices = Pick<PlantCosts, (typeof PRICES)[number]>;

export interface Goal {
  readonly label: string;
  readonly meaning: string;
  readonly prices: Prices;
}

/**
 * What a planner may want, each with the prices that bring it about. A plant stores only the prices, so a later change
 * to a goal leaves its plans as they were. On a floor that never empties the last batch's end means nothing, so only
 * the backlog has a price for it.
 */
export const GOALS = {
  dueDates: {
    label: 'Meet due dates',
    meaning: 'As few late lots as can be, and then full ovens. Suits most floors.',
    prices: { finishPerHour: 0, ovenPerHour: 5, waitPerHour: 0.1, lateFee: 25, latePerHour: 8 },
  },
  cycleTime: {
    label: 'Shortest cycle time',
    meaning: 'Lots wait as little as can be, even if ovens run part full.',
    prices: { finishPerHour: 0, ovenPerHour: 1, waitPerHour: 2, lateFee: 25, latePerHour: 2 },
  },
  fullOvens: {
    label: 'Fullest ovens',
    meaning: 'The fewest oven hours. Lots wait for a full load, and some may be late.',
    prices: { finishPerHour: 0, ovenPerHour: 40, waitPerHour: 0.1, lateFee: 25, latePerHour: 2 },
  },
  backlog: {
    label: 'Clear this backlog',
    meaning: 'The last batch ends as soon as can be, whatever is due. For a pile that nothing is added to.',
    prices: { finishPerHour: 1, ovenPerHour: 0 },
  },
} as const satisfies Record<string, Goal>;

/** None if the prices are the plant's own. */
export const goalOf = (costs: PlantCosts): Goal | undefined =>
  Object.values<Goal>(GOALS).find(({ prices }) =>
    PRICES.every((price) => (costs[price] ?? 0) === (prices[price] ?? 0)),
  );

/** What deferring costs and means, and how much hot lots count, are no part of a goal. */
export function withGoal(costs: PlantCosts, { prices }: Goal): PlantCosts {
  const { waitPerHour: _wait, lateFee: _fee, latePerHour: _late, ...others } = costs;
  return { ...others, ...prices };
}

/** Where finish time is the leading price, every plan serves its last batch, which is never loaded as planned. */
export const suitsOnlyBacklog = ({ finishPerHour, ovenPerHour, waitPerHour = 0 }: PlantCosts): boolean =>
  finishPerHour > 0 && finishPerHour >= Math.max(ovenPerHour, waitPerHour);
