import { checkPlan } from '../../model/check.js';
import { describeViolation } from '../../model/violation.js';
import type { Random } from '../random.js';
import type { Layout } from './floor/pins.js';
import type { Prospects } from './floor/prospects.js';
import { toSchedule } from './floor/schedule.js';
import type { Move, Workbench } from './moves/move.js';
import { Picker } from './moves/picker.js';
import { Repertoire } from './moves/repertoire.js';
import { Change } from './state/change.js';
import { isPreferred, recordOf, type PlanRecord } from './state/record.js';
import { COST_NOISE } from './state/score.js';
import type { Timetable } from './state/timetable.js';

/** Steps for each lot between two sortings of the lots by time. */
const STEPS_A_REFRESH = 4_000;
/** Steps for each lot between two copies of a new best plan, so that copying stays a small part of a long descent. */
const STEPS_A_RECORD = 100;
/** Up to this many lots, every new best plan is copied. */
const FEW_LOTS = 150;
/** Of the moves, this share may delay batches on other ovens to get boards. */
const DELAY_SHARE = 0.9;

/** Walks from plan to plan by random moves, and keeps the best that it passes. */
export class Walker {
  /** The best plan since the last `jumpTo`. */
  best: PlanRecord;
  readonly #timetable: Timetable;
  readonly #change: Change;
  readonly #bench: Workbench;
  readonly #repertoire: Repertoire;
  readonly #prospects: Prospects;
  readonly #random: Random;
  readonly #verifies: boolean;
  #refreshAtStep = 0;
  #recordAtStep = 0;

  constructor(timetable: Timetable, prospects: Prospects, random: Random, verifies: boolean) {
    this.#timetable = timetable;
    this.#change = new Change(timetable);
    this.#bench = { timetable, change: this.#change, pick: new Picker(timetable, random, prospects.open) };
    this.#repertoire = new Repertoire(prospects);
    this.#prospects = prospects;
    this.#random = random;
    this.#verifies = verifies;
    this.best = recordOf(this.#timetable);
  }

  /** Work done so far. */
  get steps(): number {
    return this.#change.steps + this.#timetable.boards.steps;
  }

  /** Sets what the search pays beyond the true cost: see `Change.ovenTickGuide`, `Finish.soften`, `Change.finishRate`. */
  guide(perOvenTick: number, softnessTicks: number, relief = 0): void {
    this.#change.finishRate = (1 - relief) * this.#timetable.floor.makespanRate;
    this.#change.ovenTickGuide = perOvenTick;
    this.#timetable.finish.soften(softnessTicks);
  }

  jumpTo(layout: Layout): void {
    this.#change.begin();
    this.#timetable.load(layout);
    this.#change.steps += 20 * this.#timetable.floor.lots.length;
    this.#refreshAtStep = 0;
    this.best = recordOf(this.#timetable);
  }

  /** Metropolis moves: one that adds `rise` to the energy is taken with probability `exp(-rise / temperature)`. */
  wander(temperature: number, steps: number): void {
    const change = this.#change;
    const lastStep = this.#prepare(steps);
    while (this.steps < lastStep) {
      const move = this.#propose();
      if (!move) continue;
      const threshold = change.unplaced < 0 ? Infinity : -temperature * Math.log(1 - this.#random.fraction());
      if (!change.evaluate(threshold, this.#random.fraction() < DELAY_SHARE)) continue;
      if (change.cost > 0 && this.steps >= this.#recordAtStep) this.keepIfBest();
      this.#commit(move);
    }
  }

  /** Takes only moves that do no harm, ties included: less oven time, then earlier starts. Says whether any helped. */
  polish(steps: number): boolean {
    const change = this.#change;
    const lastStep = this.#prepare(steps);
    const noise = COST_NOISE * this.#timetable.cost * 0.01;
    let helped = false;
    while (this.steps < lastStep) {
      const move = this.#propose();
      if (!move || !change.evaluate(change.unplaced < 0 ? Infinity : noise)) continue;
      const harm = change.unplaced || (change.energy < -noise ? -1 : change.ovenTicks || change.laterStarts());
      if (harm <= 0) this.#commit(move);
      helped ||= harm < 0;
    }
    return helped;
  }

  /** What random moves would add to the energy, of those that add something. */
  sampleRises(steps: number): number[] {
    const rises: number[] = [];
    const noise = COST_NOISE * this.#timetable.cost;
    for (const lastStep = this.#prepare(steps); this.steps < lastStep;) {
      if (this.#propose() && this.#change.evaluate(Infinity) && this.#change.energy > noise) {
        rises.push(this.#change.energy);
      }
    }
    return rises;
  }

  keepIfBest(): void {
    const timetable = this.#timetable;
    const { score, drift } = this.best;
    const excess = timetable.cost + timetable.drift - score.cost - drift;
    if (timetable.unplaced === score.unplaced && excess > COST_NOISE * score.cost) return;
    if (!isPreferred({ score: timetable.score(), drift: timetable.drift }, this.best)) return;
    const record = recordOf(timetable);
    if (isPreferred(record, this.best)) this.best = record;
    const lots = timetable.floor.lots.length;
    this.#change.steps += 3 * lots;
    this.#recordAtStep = lots > FEW_LOTS ? this.steps + STEPS_A_RECORD * lots : 0;
  }

  /** Returns the step at which to stop. */
  #prepare(steps: number): number {
    if (this.steps >= this.#refreshAtStep) {
      this.#change.steps += this.#bench.pick.refresh();
      this.#refreshAtStep = this.steps + STEPS_A_REFRESH * this.#prospects.open.length;
    }
    return this.steps + steps;
  }

  #propose(): Move | undefined {
    const move = this.#repertoire.draw(this.#random);
    this.#change.begin();
    return move(this.#bench) && this.#change.unplaced <= 0 ? move : undefined;
  }

  #commit(move: Move): void {
    if (!this.#verifies) return this.#change.commit();
    const timetable = this.#timetable;
    const before = timetable.cost;
    const predicted = before + this.#change.cost;
    this.#change.commit();
    const schedule = toSchedule(timetable.layout(), this.#prospects);
    const verdict = checkPlan(timetable.floor.problem, schedule);
    if (!verdict.valid) throw new Error(`Move ${move.name} broke ${describeViolation(verdict.violations[0]!)}`);
    const { total } = verdict.cost;
    if (
      Math.abs(total - predicted) > 1e-9 * Math.max(1, before, total) ||
      schedule.unplaced.length !== timetable.unplaced
    ) {
      throw new Error(`Move ${move.name} predicted a cost of ${predicted}, and the checker finds ${total}`);
    }
    timetable.recount();
  }
}
