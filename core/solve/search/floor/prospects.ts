import { ProblemIndex } from '../../../model/problem-index.js';
import type { Span } from '../../../model/problem.js';
import { mergeDowntime } from '../../../model/spans.js';
import { Calendar } from './calendar.js';
import { NO_RECIPE, type ChangeoverFloor } from './changeovers.js';
import { NO_BOARD, spareHeatOf, takes, type Floor, type FloorLot, type FloorOven } from './floor.js';
import type { Layout } from './pins.js';
import { inStepOrder } from './steps.js';

/** The best that can happen to each lot, were it alone on the floor with the pins and its earlier steps. No plan does better. */
export class Prospects {
  /** The lots that are not pinned and that some plan might run. */
  readonly open: readonly FloorLot[];
  /** Must-run lots that no plan can place. */
  readonly hopeless: number;
  /** By lot. Infinity for a lot that cannot run. */
  readonly earliestStart: Float64Array;
  readonly earliestEnd: Float64Array;
  /** By oven: its downtime and its pins, merged. */
  readonly blocked: readonly (readonly Span[])[];
  /** By recipe: the least that a changeover into it takes and costs, on an oven that starts with a recipe. */
  readonly #leastChangeover: readonly ChangeoverFloor[];

  constructor(
    readonly floor: Floor,
    readonly pins: Layout,
  ) {
    const index = ProblemIndex.of(floor.problem);
    const spans = floor.ovens.map((oven) => [...index.downtime(oven.id)]);
    for (const { oven, start, end } of pins) spans[oven.index]!.push([start, end]);
    this.blocked = spans.map(mergeDowntime);
    this.#leastChangeover = floor.changeovers.leastInto();
    this.earliestStart = new Float64Array(floor.lots.length).fill(Infinity);
    this.earliestEnd = new Float64Array(floor.lots.length).fill(Infinity);
    const free = floor.lots.filter((lot) => !lot.pinned);
    this.#findEarliest(inStepOrder(free));
    this.open = free.filter((lot) => this.earliestEnd[lot.index]! < Infinity);
    this.hopeless = free.filter((lot) => lot.mustRun && this.earliestEnd[lot.index] === Infinity).length;
  }

  leastChangeover(oven: FloorOven, recipe: number): ChangeoverFloor {
    return this.#leastChangeover[oven.recipe === NO_RECIPE ? NO_RECIPE : recipe]!;
  }

  #findEarliest(lots: readonly FloorLot[]): void {
    const { ovens, windows, horizon, boardStock, loaders } = this.floor;
    const leastOverhead = ovens.reduce((least, oven) => Math.min(least, oven.overhead), Infinity);
    const byOpening = ovens
      .filter((oven) => loaders > 0 || oven.loadTime === 0)
      .map((oven) => {
        const calendar = new Calendar(windows, this.blocked[oven.index]!, horizon, oven.staysHot);
        return { oven, calendar, opens: calendar.earliestStart(oven.readyAt, 0, 0) };
      })
      .filter(({ opens }) => opens < Infinity)
      .sort((a, b) => a.opens - b.opens);
    for (const lot of lots) {
      if (lot.duration > lot.maxDuration) continue;
      const lacksBoards = lot.board !== NO_BOARD && lot.size > boardStock[lot.board]!;
      const ready = lot.previous ? this.earliestEnd[lot.previous.index]! + lot.gap : 0;
      if (ready === Infinity) continue;
      const loadable = windows.nextInside(Math.max(lot.release, ready));
      let firstStart = Infinity;
      let firstEnd = Infinity;
      for (const { oven, calendar, opens } of byOpening) {
        const soonest = Math.max(loadable, opens);
        if (soonest >= firstStart && soonest + leastOverhead + lot.duration >= firstEnd) break;
        const length = oven.overhead + lot.duration;
        // A batch of no length holds no boards.
        if (!takes(oven, lot) || (lacksBoards && length > 0)) continue;
        const { time } = this.leastChangeover(oven, lot.recipe);
        const start = calendar.earliestStart(Math.max(soonest, oven.readyAt + time), time, length, spareHeatOf(lot));
        if (start + length > lot.deadline) continue;
        firstStart = Math.min(firstStart, start);
        firstEnd = Math.min(firstEnd, start + length);
      }
      this.earliestStart[lot.index] = firstStart;
      this.earliestEnd[lot.index] = firstEnd;
    }
  }
}
