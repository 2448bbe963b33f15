import type { Random } from '../random.js';
import { weekdayOf, type History } from './history.js';
import { Job } from './job.js';
import type { Outlook } from './outlook.js';
import type { Stage } from './stage.js';

/** One day of the future: each way that it may go, and those that have not been dealt in this round. */
interface Deck {
  readonly cards: readonly (readonly Job[])[];
  readonly left: (readonly Job[])[];
}

/**
 * Likely arrivals, from where the known ones end. Each day of a future repeats a past day, hour for hour, so it keeps
 * the floor's mix, bursts and daily rhythm. Days are dealt like cards, which evens out a small set of futures. A quiet
 * day of the week stands only for a quiet one, and a busy day for a busy one.
 */
export class Futures {
  readonly #drawn: Job[][] = [];
  readonly #decks: Deck[] = [];
  /** Lots that are listed far ahead. Each takes the place of an imagined one. */
  readonly #early: readonly Job[];

  constructor(
    stage: Stage,
    { days, knownUntil, isQuiet }: History,
    { dayTicks, shiftTicks }: Outlook,
    /** No arrival is this late. */
    readonly end: number,
    private readonly random: Random,
  ) {
    const past = Array.from({ length: days }, (_, nth) => ({ day: nth - days, jobs: [] as Job[] }));
    for (const job of stage.past) past[Math.floor(job.release / dayTicks)]!.jobs.push(job);
    for (let day = Math.floor(knownUntil / dayTicks); day * dayTicks < end; day++) {
      const cards = past
        .filter((model) => isQuiet[weekdayOf(model.day)] === isQuiet[weekdayOf(day)])
        .map((model) => {
          const delay = (day - model.day - days) * dayTicks;
          const coming = model.jobs.filter(({ release }) => release + delay >= knownUntil && release + delay < end);
          // No plan can hold an imagined lot before the next plan.
          return coming.map((job) => new Job(job, delay, shiftTicks));
        });
      this.#decks.push({ cards, left: [] });
    }
    this.#early = stage.known.filter(({ release }) => release > knownUntil && release < end);
  }

  /** In order of release. The same number always gives the same future. */
  at(number: number): readonly Job[] {
    while (this.#drawn.length <= number) this.#drawn.push(this.#draw());
    return this.#drawn[number]!;
  }

  #draw(): Job[] {
    const jobs = this.#decks.flatMap(({ cards, left }) => {
      if (left.length === 0) left.push(...cards);
      return left.splice(this.random.below(left.length), 1)[0]!;
    });
    for (const { release } of this.#early) {
      const replaced = jobs.findIndex((job) => job.release >= release);
      if (replaced >= 0) jobs.splice(replaced, 1);
    }
    return jobs;
  }
}
