import type { Work } from '../../classic/work.js';
import type { Random } from '../../random.js';
import type { Layout } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { recordOf, type PlanRecord } from '../state/record.js';
import { beats } from '../state/score.js';
import { Timetable } from '../state/timetable.js';
import { Appraiser, type Outlook } from './appraiser.js';
import { deferLossMakers } from './dispatch.js';

/** Shares of the run: the opening ends at the first, or at the second if it has no plan by then. */
const END = 0.05;
const LATEST_END = 0.9;
/** Of the first outlook. The wait and the patience are in mean durations. */
const FIRST: Outlook = { meanWait: 1.5, fillWeight: 4, patience: 0.05 };
/** Each later outlook is the best so far, with each of its figures up to this many times larger or smaller. */
const SPREAD = 2.5;

/** The start of a search: it dispatches by worth again and again, each time with another outlook. */
export class Opening {
  readonly #work: Work;
  #best: { readonly outlook: Outlook; readonly record: PlanRecord } | undefined;

  /** `offer` gets each plan that is the best yet. */
  constructor(prospects: Prospects, pinsOnly: Layout, random: Random, offer: (layout: Layout) => void) {
    this.#work = this.#tryOutlooks(prospects, pinsOnly, random, offer);
  }

  isOverAt(progress: number): boolean {
    return progress >= (this.#best ? END : LATEST_END);
  }

  /** Does a little work, and returns its steps. */
  advance(): number {
    return this.#work.next().value ?? 0;
  }

  *#tryOutlooks({ floor, open }: Prospects, pinsOnly: Layout, random: Random, offer: (layout: Layout) => void): Work {
    const timetable = new Timetable(floor, pinsOnly);
    // Lots that bridge to a pin are placed already.
    const lots = open.filter((lot) => timetable.isLeftOut(lot));
    const meanDuration = Math.max(1, open.reduce((sum, lot) => sum + lot.duration, 0) / open.length);
    const vary = (figure: number): number => figure * SPREAD ** (2 * random.fraction() - 1);
    let outlook: Outlook = {
      ...FIRST,
      meanWait: FIRST.meanWait * meanDuration,
      patience: FIRST.patience * meanDuration,
    };
    for (;;) {
      yield* new Appraiser(timetable, lots, outlook).run();
      deferLossMakers(timetable);
      const record = recordOf(timetable);
      if (!this.#best || beats(record.score, this.#best.record.score)) {
        this.#best = { outlook, record };
        offer(record.layout);
      }
      timetable.load(pinsOnly);
      yield 200 + 60 * floor.lots.length;
      const { meanWait, fillWeight, patience } = this.#best.outlook;
      outlook = { meanWait: vary(meanWait), fillWeight: vary(fillWeight), patience: vary(patience) };
    }
  }
}
