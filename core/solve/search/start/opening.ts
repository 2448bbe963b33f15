import type { Work } from '../../classic/work.js';
import type { Random } from '../../random.js';
import type { Layout } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { recordOf, type PlanRecord } from '../state/record.js';
import { beats } from '../state/score.js';
import { Timetable } from '../state/timetable.js';
import { Appraiser } from './appraiser.js';
import { deferLossMakers } from './dispatch.js';
import { forecastIfCrowded, type Assumptions, type Forecast } from './forecast.js';
import type { Outlook } from './outlook.js';

/** The share of the run at which the opening ends. */
const ENDS = { usually: 0.05, whileSeeking: 0.25, withNoPlan: 0.9 };
/** Annealing hardly moves the finish of a large floor. Where that is this much of the cost, the opening seeks it. */
const WEIGHTY_FINISH = 0.3;
/** For a finish, or for the assumptions of a forecast. */
const TRIES_TO_SEEK = 16;
/** A forecast has so many rounds at first, and after a change of assumptions. It is cut short at this share of the run. */
const FORECAST = { firstRounds: 24, laterRounds: 6, until: 0.2 };
const FIRST_ASSUMPTIONS: Assumptions = { gap: 0.25, gapPower: 0.2, usable: 0.9 };
/** Of the first outlook. The wait and the patience are in mean durations. */
const FIRST = { meanWait: 1.5, fillWeight: 4, patience: 0.05 };
/** Each later outlook is the best so far, either with these figures up to so many times larger or smaller, */
const SPREAD = 2.5;
/** or with its finish moved to within these shares of the best plan's. */
const FINISH_SHARES = { least: 0.75, most: 0.97, later: 1.15 };

type Offer = (layout: Layout, cost: number) => void;

interface Attempt {
  readonly outlook: Outlook;
  /** Of the outlook's forecast. */
  readonly assumptions: Assumptions;
  readonly record: PlanRecord;
  readonly seeksFinish: boolean;
}

/** The start of a search: it dispatches by worth again and again, each time with another outlook. */
export class Opening {
  readonly #random: Random;
  readonly #work: Work;
  #best: Attempt | undefined;
  #tries = 0;
  #progress = 0;

  /** `offer` gets each plan that is the best yet. */
  constructor(prospects: Prospects, pinsOnly: Layout, random: Random, offer: Offer) {
    this.#random = random;
    this.#work = this.#tryOutlooks(prospects, pinsOnly, offer);
  }

  isOverAt(progress: number): boolean {
    if (!this.#best) return progress >= ENDS.withNoPlan;
    const isSeeking = (this.#best.seeksFinish || this.#best.outlook.forecast) && this.#tries < TRIES_TO_SEEK;
    return progress >= (isSeeking ? ENDS.whileSeeking : ENDS.usually);
  }

  /** Does a little work, and returns its steps. `progress` is the share of the run that is over. */
  advance(progress = 0): number {
    this.#progress = progress;
    return this.#work.next().value ?? 0;
  }

  *#tryOutlooks({ floor, open }: Prospects, pinsOnly: Layout, offer: Offer): Work {
    const timetable = new Timetable(floor, pinsOnly);
    // Lots that bridge to a pin are placed already.
    const lots = open.filter((lot) => timetable.isLeftOut(lot));
    const mayDefer = lots.some((lot) => !lot.mustRun);
    const meanDuration = Math.max(1, open.reduce((sum, lot) => sum + lot.duration, 0) / open.length);
    const plain: Outlook = {
      meanWait: FIRST.meanWait * meanDuration,
      fillWeight: FIRST.fillWeight,
      patience: FIRST.patience * meanDuration,
      finish: Infinity,
    };
    let outlook: Outlook = { ...plain, forecast: forecastIfCrowded(floor, lots) };
    let assumptions = FIRST_ASSUMPTIONS;
    for (;;) {
      if (outlook.forecast) yield* this.#settle(outlook.forecast, assumptions);
      yield* new Appraiser(timetable, lots, outlook).run();
      deferLossMakers(timetable);
      const record = recordOf(timetable);
      if (!this.#best || beats(record.score, this.#best.record.score)) {
        const seeksFinish = mayDefer && floor.makespanRate * record.finish > WEIGHTY_FINISH * record.score.cost;
        this.#best = { outlook, assumptions, record, seeksFinish };
        offer(record.layout, record.score.cost);
      }
      timetable.load(pinsOnly);
      yield 200 + 60 * floor.lots.length;
      const movesFinish = ++this.#tries % 2 === 1 && this.#best.seeksFinish;
      // In a long run, the third try shows whether the floor does better with no forecast.
      if (this.#tries === 2 && outlook.forecast) outlook = plain;
      else outlook = movesFinish ? this.#withOtherFinish(this.#best) : this.#varied(this.#best);
      assumptions = outlook.forecast && !movesFinish ? this.#otherAssumptions(this.#best) : this.#best.assumptions;
    }
  }

  *#settle(forecast: Forecast, assumptions: Assumptions): Work {
    let roundsLeft = this.#best ? FORECAST.laterRounds : FORECAST.firstRounds;
    for (const steps of forecast.settle(assumptions)) {
      yield steps;
      if (--roundsLeft === 0 || this.#progress > FORECAST.until) return;
    }
  }

  #varied({ outlook: { meanWait, fillWeight, patience, ...rest } }: Attempt): Outlook {
    const vary = (figure: number): number => figure * SPREAD ** (2 * this.#random.fraction() - 1);
    return { meanWait: vary(meanWait), fillWeight: vary(fillWeight), patience: vary(patience), ...rest };
  }

  #otherAssumptions({ assumptions: { gap, gapPower, usable } }: Attempt): Assumptions {
    const shift = (most: number): number => most * (2 * this.#random.fraction() - 1);
    return {
      gap: gap * Math.exp(shift(0.4)),
      gapPower: Math.max(0, gapPower + shift(0.4)),
      usable: usable + shift(0.04),
    };
  }

  #withOtherFinish({ outlook, record }: Attempt): Outlook {
    const { least, most, later } = FINISH_SHARES;
    const share = least + this.#random.fraction() * ((outlook.finish < Infinity ? later : most) - least);
    return { ...outlook, finish: share * Math.min(record.finish, outlook.finish) };
  }
}
