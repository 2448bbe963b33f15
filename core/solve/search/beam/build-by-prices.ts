import type { Work } from '../../classic/work.js';
import { gridOver } from '../bounds/batches/grid.js';
import type { Champion } from '../champion.js';
import type { Prospects } from '../floor/prospects.js';
import { runInOrder } from '../packing/pack.js';
import { COST_NOISE } from '../state/score.js';
import { Timetable } from '../state/timetable.js';
import { PricedBeam } from './priced-beam.js';

const MOST_LOTS = 150;
const MOST_DURATIONS = 50;
/** The beam's time runs to this many times the finish of a good plan. */
const SPAN = 1.2;
const MOST_BUCKETS = 2_000;
/** A beam that finds nothing better is followed by one twice as wide. */
const WIDTHS = { first: 8, most: 64 };

/** Whether it is one oven's queue, in which only the order and the company of lots cost anything. */
export const suitsBeam = ({ floor, open, pins }: Prospects): boolean =>
  floor.ovens.length === 1 &&
  floor.makespanRate + floor.ovenTimeRate === 0 &&
  pins.length + floor.boardStock.length === 0 &&
  !floor.hasSteps &&
  open.length <= MOST_LOTS &&
  open.every(({ mustRun, recipe }) => mustRun && recipe === open[0]!.recipe) &&
  new Set(open.map(({ duration }) => duration)).size <= MOST_DURATIONS;

/** Offers the search each better plan that the bound's prices lead to. They are by open lot. */
export function* buildByPrices(
  prospects: Prospects,
  prices: Float64Array,
  stepTicks: number,
  champion: Champion,
): Work {
  const spanTicks = Math.ceil(SPAN * (1 + champion.finish()));
  const grid = gridOver(prospects, spanTicks, Math.max(stepTicks, Math.ceil(spanTicks / MOST_BUCKETS)));
  const beam = new PricedBeam(prospects, prices, grid);
  yield* beam.prepare();
  for (let width = WIDTHS.first; width <= WIDTHS.most;) {
    const toBeat = champion.score().cost * (1 - COST_NOISE);
    const loads = yield* beam.search(width, champion.layout(), toBeat);
    if (loads) {
      const timetable = new Timetable(prospects.floor, prospects.pins);
      runInOrder(timetable, prospects, loads);
      champion.offer(timetable.layout());
    }
    if (champion.score().cost >= toBeat) width *= 2;
  }
}
