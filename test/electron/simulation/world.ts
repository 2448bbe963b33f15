import type { Random } from '../../../core/solve/random.js';

// The physical floor and its MES. It shares no code with the shop layer. Times are minutes from the start.

/** Each oven's ramp and handling. */
export const OVERHEADS = { X: 0, Y: 60, Z: 30 };

export interface Stay {
  lot: string;
  run: Run;
  out?: number;
  served: number;
  counts: boolean;
}

export interface Run {
  oven: string;
  at: number;
  minutes: number;
  stays: Stay[];
  end?: { at: number; kind: 'unload' | 'sign' | 'abort'; resume: boolean };
}

export interface Lot {
  id: string;
  /** The lot that the MES knows it as. */
  whole: Lot;
  parts: Lot[];
  need: number;
  recipe: string;
  stays: Stay[];
  /** How many of its stays came before it was ordered burned again. */
  spent: number;
  signed?: boolean;
  held?: boolean;
  scrapped?: boolean;
}

export const total = (stays: Stay[]) => stays.reduce((sum, { served }) => sum + served, 0);
export const credited = (stays: Stay[]) => total(stays.slice(stays.findLastIndex(({ counts }) => !counts) + 1));
export const isIn = ({ stays }: Lot) => stays.some(({ out }) => out === undefined);
export const lacks = (lot: Lot) => (lot.signed ? 0 : lot.whole.need - credited(lot.stays.slice(lot.spent)));
export const isDone = (lot: Lot) => !isIn(lot) && lacks(lot) <= 0;
export const leavesOf = (lot: Lot) => (lot.parts.length > 0 ? lot.parts : [lot]);
export const dueOf = ({ oven, at, minutes }: Run) => at + OVERHEADS[oven] + minutes;

export class World {
  now = 0;
  readonly lots: Lot[] = [];
  readonly runs: Run[] = [];

  constructor(private readonly random: Random) {}

  get leaves() {
    return this.lots.flatMap(leavesOf);
  }

  get waiting() {
    return this.leaves.filter((lot) => !isIn(lot) && !isDone(lot) && !lot.whole.scrapped);
  }

  runIn(oven: string) {
    return this.runs.find((run) => run.oven === oven && !run.end);
  }

  arrive() {
    const { random } = this;
    const lot = { id: `L${this.lots.length + 1}`, parts: [], stays: [], spent: 0 } as unknown as Lot;
    this.lots.push(
      Object.assign(lot, { whole: lot, need: random.pick([240, 480, 720]), recipe: random.pick(['hot', 'warm']) }),
    );
  }

  /** Engineering changes its mind about a lot that is not under way. */
  amend() {
    const lot = this.random.pick(this.lots.filter((it) => leavesOf(it).every((leaf) => this.waiting.includes(leaf))));
    if (!lot) return;
    const change = this.random.below(8);
    if (change < 3) lot.need += 120;
    else if (change < 7) lot.held = !lot.held;
    else lot.scrapped = true;
  }

  split() {
    const lot = this.random.pick(this.waiting.filter((it) => it.whole === it && it.stays.length === 0));
    if (lot) lot.parts = [1, 2].map((part) => ({ ...lot, id: `${lot.id}/${part}`, parts: [], stays: [] }));
  }

  orderAgain() {
    const lot = this.random.pick(this.leaves.filter((it) => isDone(it) && it.spent === 0 && !it.whole.scrapped));
    if (lot) Object.assign(lot, { spent: lot.stays.length, signed: false });
  }

  /** The crew loads these of the lots that are free to go in, if the oven is empty. */
  load(oven: string, ids: string[]) {
    const lots = this.waiting.filter(({ id, stays }) => ids.includes(id) && (stays.at(-1)?.out ?? -1) < this.now);
    if (this.runIn(oven) || lots.length === 0) return;
    const run: Run = { oven, at: this.now, minutes: Math.max(...lots.map(lacks)), stays: [] };
    run.stays = lots.map(({ id }) => ({ lot: id, run, served: 0, counts: true }));
    lots.forEach((lot, at) => lot.stays.push(run.stays[at]));
    this.runs.push(run);
  }

  /** Mostly when it is due. Sometimes early, by design or by mishap, or for one lot alone. */
  stop(oven: string) {
    const { random, now } = this;
    const run = this.runIn(oven);
    if (!run || now < run.at + 90 || (now < dueOf(run) && random.fraction() < 0.3)) return;
    const inside = run.stays.filter(({ out }) => out === undefined);
    const kind =
      now >= dueOf(run) ? 'unload' : random.pick(['unload', 'sign', 'abort', 'take-out', 'take-out'] as const);
    if (kind === 'take-out' && inside.length < 2) return;
    const resume = kind === 'unload' || kind === 'sign' || random.fraction() < 0.7;
    const served = Math.max(0, Math.min(run.minutes, now - run.at - OVERHEADS[oven]));
    for (const stay of kind === 'take-out' ? [inside[0]] : inside) {
      Object.assign(stay, { out: now, served, counts: resume });
      const lot = this.leaves.find(({ id }) => id === stay.lot)!;
      if (kind === 'sign' && lacks(lot) > 0) lot.signed = true;
    }
    if (kind !== 'take-out') run.end = { at: now, kind, resume };
  }

  /** What the MES would export now. It knows nothing of sub-lots, and forgets finished lots after a while. */
  list() {
    return this.lots.flatMap((lot) => {
      const leaves = leavesOf(lot);
      const stays = leaves.flatMap((leaf) => leaf.stays).sort((a, b) => a.run.at - b.run.at);
      const stay = stays.findLast(({ out }) => out === undefined) ?? stays.at(-1);
      const place = { oven: stay?.run.oven, loaded: stay?.run.at, unloaded: stay?.out };
      const row = { id: lot.id, need: lot.need, recipe: lot.recipe };
      if (lot.scrapped) return { ...row, state: 'scrapped' };
      if (leaves.some(isIn)) return { ...row, ...place, state: 'running' };
      if (!leaves.every(isDone)) return { ...row, state: lot.held ? 'held' : 'waiting' };
      return this.now - stay!.out! < 30 * 1440 ? { ...row, ...place, state: 'finished' } : [];
    });
  }
}
