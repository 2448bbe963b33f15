import { loadFaults } from './batch-rules.js';
import type { Batch } from './plan.js';
import { ProblemIndex } from './problem-index.js';
import {
  burnInTime,
  mostBurnIn,
  recipeOf,
  releaseOf,
  sizeOf,
  slotsTaken,
  type Lot,
  type Oven,
  type Problem,
} from './problem.js';
import { sequence, type SequencedBatch } from './sequence.js';
import { downtimeMet, nextInWindow } from './spans.js';
import { Usage, type Use } from './usage.js';

/**
 * The first start, at or after `notBefore`, at which a batch of these lots keeps every rule in that oven, with no other
 * batch moved. Infinity if there is none. The lots must be in none of the other batches.
 */
export type StartFinder = (oven: string, lots: readonly string[], notBefore?: number) => number;

/** The first start at or after the given one that one rule allows. */
type Delay = (start: number) => number;

function settle(earliest: number, latest: number, delays: readonly Delay[]): number {
  for (let start = earliest; start <= latest && start < Infinity;) {
    const later = delays.reduce((time, delay) => (time < Infinity ? delay(time) : time), start);
    if (later === start) return start;
    start = later;
  }
  return Infinity;
}

/** The batches that a new one has to fit among. */
class Surroundings {
  readonly #index: ProblemIndex;
  readonly #batches: readonly SequencedBatch[];
  readonly #endOf = new Map<string, number>();
  /** By lot: the end that its next step leaves it. */
  readonly #lastEndOf = new Map<string, number>();
  readonly #boards = new Map<string, Usage>();
  readonly #loading: Usage;

  constructor(problem: Problem, others: readonly Batch[]) {
    this.#index = ProblemIndex.of(problem);
    this.#batches = sequence(this.#index, others);
    const loading: Use[] = [];
    for (const { oven, start, end, members, running } of this.#batches) {
      if (!running && oven.loadTime) loading.push({ from: start, to: start + oven.loadTime, amount: 1 });
      for (const { id, after } of members) {
        this.#endOf.set(id, end);
        if (after && !running) this.#lastEndOf.set(after.lot, start - (after.gap ?? 0));
      }
    }
    this.#loading = new Usage(loading);
  }

  earliestStart(ovenId: string, lots: readonly string[], notBefore: number): number {
    const index = this.#index;
    const oven = index.ovens.get(ovenId)!;
    const members = index.members({ lots });
    if (members.length === 0 || loadFaults(oven, members).length > 0) return Infinity;
    const recipe = recipeOf(members[0]!);
    const length = (oven.overhead ?? 0) + burnInTime(members);
    const ready = members.reduce((last, lot) => Math.max(last, this.#readyAt(lot)), Math.max(0, Math.ceil(notBefore)));
    const lastEnd = lots.reduce(
      (first, id) => Math.min(first, this.#lastEndOf.get(id) ?? Infinity),
      index.problem.horizon ?? Infinity,
    );
    const delays = this.#delays(oven, members, length);
    const line = this.#batches.filter((batch) => batch.oven === oven);
    for (let position = 0; position <= line.length; position++) {
      const before = line[position - 1];
      const { time } = index.changeover(before?.recipe ?? oven.recipe, recipe);
      const afterDowntime: Delay = (start) => {
        const met = downtimeMet(index.downtime(ovenId), start - time, start + length);
        return met ? met[1] + time : start;
      };
      const earliest = Math.max(ready, Math.max(before?.end ?? -Infinity, oven.readyAt ?? 0) + time);
      const latest = Math.min(lastEnd, this.#lastEndBefore(line[position], recipe)) - length;
      const start = settle(earliest, latest, [afterDowntime, ...delays]);
      if (start < Infinity) return start;
    }
    return Infinity;
  }

  #readyAt(lot: Lot): number {
    const { after } = lot;
    return Math.max(releaseOf(lot), after ? (this.#endOf.get(after.lot) ?? Infinity) + (after.gap ?? 0) : 0);
  }

  /** The batch that follows needs its changeover from this recipe, clear of downtime. */
  #lastEndBefore(next: SequencedBatch | undefined, recipe: string): number {
    if (!next || next.running) return next?.start ?? Infinity;
    const busyFrom = next.start - this.#index.changeover(recipe, next.recipe).time;
    return downtimeMet(this.#index.downtime(next.oven.id), busyFrom, next.end) ? -Infinity : busyFrom;
  }

  /** Load windows, the wait in a hot oven, loaders and boards. */
  #delays({ staysHot, loadTime = 0 }: Oven, members: readonly Lot[], length: number): Delay[] {
    const { loadWindows, boardStock, problem } = this.#index;
    const { loaders = Infinity } = problem;
    const delays: Delay[] = [
      (start) => nextInWindow(loadWindows, start),
      (start) => this.#loading.firstRoom(start, loadTime, loaders - 1),
    ];
    const mostWait = mostBurnIn(members) - burnInTime(members);
    if (staysHot && mostWait < Infinity) {
      delays.push((start) => Math.max(start, nextInWindow(loadWindows, start + length) - mostWait - length));
    }
    for (const type of new Set(members.flatMap(({ board }) => board ?? []))) {
      if (!boardStock.has(type)) continue;
      const spare = boardStock.get(type)! - slotsTaken(members.filter(({ board }) => board === type));
      delays.push((start) => this.#usageOf(type).firstRoom(start, length, spare));
    }
    return delays;
  }

  #usageOf(board: string): Usage {
    if (!this.#boards.has(board)) {
      const held = this.#batches.flatMap(({ start, end, members }) =>
        members.filter((lot) => lot.board === board).map((lot) => ({ from: start, to: end, amount: sizeOf(lot) })),
      );
      const out = (this.#index.problem.boardDowntime ?? []).filter(({ type }) => type === board);
      this.#boards.set(board, new Usage([...held, ...out.map(({ from, to, count }) => ({ from, to, amount: count }))]));
    }
    return this.#boards.get(board)!;
  }
}

/** Times single batches among `others`, which are listed as in a plan. Make it once, and ask it often. */
export function startFinder(problem: Problem, others: readonly Batch[]): StartFinder {
  const surroundings = new Surroundings(problem, others);
  return (oven, lots, notBefore = 0) => surroundings.earliestStart(oven, lots, notBefore);
}
