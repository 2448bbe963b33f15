import type { Batch } from './plan.js';
import {
  burnInTime,
  isRunning,
  type Changeover,
  type Lot,
  type Oven,
  type Pin,
  type Problem,
  type Span,
} from './problem.js';
import { mergeDowntime, mergeWindows } from './spans.js';

export interface ChangeoverTerms {
  readonly time: number;
  readonly cost: number;
}

const FREE: ChangeoverTerms = { time: 0, cost: 0 };

const changeoverTerms = ({ time = 0, cost = 0 }: Changeover): ChangeoverTerms => ({ time, cost });

/** Look-ups into a problem, by id and by time. */
export class ProblemIndex {
  static readonly #cache = new WeakMap<Problem, ProblemIndex>();

  readonly lots: ReadonlyMap<string, Lot>;
  readonly ovens: ReadonlyMap<string, Oven>;
  /** Merged and sorted. One endless window when the problem gives none. */
  readonly loadWindows: readonly Span[];
  readonly boardStock: ReadonlyMap<string, number>;
  /** By lot, the id of the one that comes after it. */
  readonly nextSteps = new Map<string, string>();
  readonly #downtime: ReadonlyMap<string, readonly Span[]>;
  readonly #changeovers = new Map<string, Map<string, ChangeoverTerms>>();
  readonly #pinOfLot = new Map<string, Pin>();

  /** Problems are immutable, so each is indexed once. */
  static of(problem: Problem): ProblemIndex {
    const index = ProblemIndex.#cache.get(problem) ?? new ProblemIndex(problem);
    ProblemIndex.#cache.set(problem, index);
    return index;
  }

  private constructor(readonly problem: Problem) {
    this.lots = new Map(problem.lots.map((lot) => [lot.id, lot]));
    this.ovens = new Map(problem.ovens.map((oven) => [oven.id, oven]));
    this.loadWindows = mergeWindows(problem.loadWindows ?? [[0, Infinity]]);
    this.boardStock = new Map(Object.entries(problem.boards ?? {}));
    this.#downtime = new Map(problem.ovens.map((oven) => [oven.id, mergeDowntime(oven.downtime ?? [])]));
    for (const entry of problem.changeovers ?? []) {
      const row = this.#changeovers.get(entry.from) ?? new Map<string, ChangeoverTerms>();
      this.#changeovers.set(entry.from, row.set(entry.to, changeoverTerms(entry)));
    }
    for (const { id, after } of problem.lots) if (after) this.nextSteps.set(after.lot, id);
    for (const pin of problem.pinned ?? []) for (const id of pin.lots) this.#pinOfLot.set(id, pin);
  }

  /** Merged and sorted. */
  downtime(ovenId: string): readonly Span[] {
    return this.#downtime.get(ovenId) ?? [];
  }

  changeover(from: string | undefined, to: string): ChangeoverTerms {
    return (from === undefined ? undefined : this.#changeovers.get(from)?.get(to)) ?? FREE;
  }

  /** The lots of a batch or pin, whose ids must be known. */
  members(batch: { readonly lots: readonly string[] }): Lot[] {
    return batch.lots.map((id) => this.lots.get(id)!);
  }

  pinHolding(lotId: string): Pin | undefined {
    return this.#pinOfLot.get(lotId);
  }

  endOf(pin: Pin): number {
    const given = isRunning(pin) ? pin.end : undefined;
    return given ?? pin.start + (this.ovens.get(pin.oven)!.overhead ?? 0) + burnInTime(this.members(pin));
  }

  /** The pin that this batch honours: same oven, start and lots. */
  pinOf(batch: Omit<Batch, 'end'>): Pin | undefined {
    const pin = this.#pinOfLot.get(batch.lots[0] ?? '');
    const same =
      pin?.oven === batch.oven &&
      pin.start === batch.start &&
      pin.lots.length === batch.lots.length &&
      batch.lots.every((id) => this.#pinOfLot.get(id) === pin);
    return same ? pin : undefined;
  }
}
