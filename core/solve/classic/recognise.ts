import { burnInTime, isQualified, ovenTimeRate, recipeOf, sizeOf, type Problem } from '../../model/problem.js';

/**
 * Each test is true when the feature can affect a plan or its cost, so spelling out a default changes nothing. Loaders
 * matter only with an overhead, a hot oven only with load windows, and boards out of service only with a stock.
 */
const FEATURES = {
  'several-ovens': ({ ovens }) => ovens.length > 1,
  pins: ({ pinned = [] }) => pinned.length > 0,
  steps: ({ lots }) => lots.some(({ after }) => after !== undefined),
  sizes: ({ lots }) => lots.some((lot) => sizeOf(lot) !== 1),
  recipes: ({ lots }) => lots.some((lot) => recipeOf(lot) !== recipeOf(lots[0]!)),
  overhead: ({ ovens }) => ovens.some(({ overhead = 0 }) => overhead > 0),
  'ready-at': ({ ovens }) => ovens.some(({ readyAt = 0 }) => readyAt > 0),
  downtime: ({ ovens }) => ovens.some(({ downtime = [] }) => downtime.some(([, to]) => to > 0)),
  'load-windows': ({ loadWindows }) => loadWindows !== undefined,
  horizon: ({ horizon }) => horizon !== undefined,
  changeovers: ({ lots: [lot], ovens: [oven], changeovers = [] }) =>
    changeovers.some(
      ({ from, to, time = 0, cost = 0 }) =>
        time + cost > 0 && lot !== undefined && to === recipeOf(lot) && (from === to || from === oven!.recipe),
    ),
  'board-stock': ({ lots, boards = {} }) =>
    lots.some(({ board }) => board !== undefined && Object.hasOwn(boards, board)),
  qualification: ({ lots, ovens: [oven] }) => lots.some((lot) => !isQualified(lot, oven!)),
  'max-duration': ({ lots }) => {
    const longest = burnInTime(lots);
    return lots.some(({ maxDuration = Infinity }) => maxDuration < longest);
  },
  lateness: ({ lots }) =>
    lots.some(
      ({ due, lateFee = 0, lateRate = 0, waitRate = 0 }) =>
        waitRate > 0 || (due !== undefined && lateFee + lateRate > 0),
    ),
  'oven-time-cost': (problem) => ovenTimeRate(problem) > 0,
} satisfies Record<string, (problem: Problem) => boolean>;

export type NonClassicFeature = keyof typeof FEATURES;

/** The first feature that takes a problem beyond the classic one: one oven, releases and deferral costs. */
export const nonClassicFeature = (problem: Problem): NonClassicFeature | undefined =>
  (Object.keys(FEATURES) as NonClassicFeature[]).find((feature) => FEATURES[feature](problem));
