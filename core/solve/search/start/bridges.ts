import type { InputError } from '../../../model/input-error.js';
import { isRunning } from '../../../model/problem.js';
import { spareHeatOf, takes, type Floor, type FloorLot } from '../floor/floor.js';
import { changeoverContradiction, type Layout, type Placement } from '../floor/pins.js';
import type { Prospects } from '../floor/prospects.js';
import { Batch } from '../state/batch.js';
import type { BoardLedger } from '../state/board-ledger.js';
import { Timetable } from '../state/timetable.js';

const MOST_TRIES = 500_000;
const MOST_PIN_ORDERS = 120;

/** The stretch of an oven before a pin, with the bridges put into it so far. */
interface Gap {
  readonly pin: Placement;
  readonly freeAt: number;
  /** What the oven is set up for, last first. A recipe never helps twice. */
  readonly recipes: readonly number[];
  readonly bridges: readonly Placement[];
}

function changeoverFits(floor: Floor, { pin: { oven, start, end, lots }, freeAt, recipes }: Gap): boolean {
  const ticks = floor.changeovers.time[floor.changeovers.pair(recipes[0]!, lots[0]!.recipe)]!;
  return freeAt + ticks <= start && oven.calendar.earliestStart(start, ticks, end - start) === start;
}

function brokenGaps(floor: Floor, pins: Layout): Gap[] {
  const previous = new Map<number, Placement>();
  return pins.flatMap((pin) => {
    const before = previous.get(pin.oven.index);
    previous.set(pin.oven.index, pin);
    const freeAt = Math.max(pin.oven.readyAt, before?.end ?? -Infinity);
    const gap = { pin, freeAt, recipes: [before?.lots[0]!.recipe ?? pin.oven.recipe], bridges: [] };
    return isRunning(pin.pin!) || changeoverFits(floor, gap) ? [] : gap;
  });
}

/** Pins of no length at one instant on one oven may run in any order. */
function* pinOrders(pins: Layout): Generator<Layout> {
  const instant = (pin: Placement): string => (pin.start === pin.end ? `${pin.oven.index} ${pin.start}` : '');
  const swaps = pins.flatMap((pin, at) => {
    if (!instant(pin)) return [];
    const tied = pins.slice(at + 1, at + 9).map((other, nth) => (instant(other) === instant(pin) ? at + 1 + nth : -1));
    return tied.some((other) => other >= 0) ? [[at, ...tied.filter((other) => other >= 0)]] : [];
  });
  const orders = swaps.reduce((count, choices) => count * choices.length, 1);
  for (let code = 0; code < Math.min(orders, MOST_PIN_ORDERS); code++) {
    const order = [...pins];
    let rest = code;
    for (const choices of swaps) {
      const [at, other] = [choices[0]!, choices[rest % choices.length]!];
      [order[at], order[other]] = [order[other]!, order[at]!];
      rest = Math.floor(rest / choices.length);
    }
    yield order;
  }
}

/** Depth-first search over batches of one lot with no previous step: taking lots out of a bridge never breaks it. */
class BridgeSearch {
  readonly #floor: Floor;
  readonly #lots: readonly FloorLot[];
  readonly #boards: BoardLedger;
  readonly #used = new Set<FloorLot>();
  #triesLeft = MOST_TRIES;

  constructor({ floor, open, pins }: Prospects) {
    this.#floor = floor;
    this.#lots = open.filter((lot) => !lot.previous).sort((a, b) => a.duration - b.duration);
    this.#boards = new Timetable(floor, pins).boards;
  }

  mend(gaps: readonly Gap[]): Gap[] | undefined {
    const recipes = new Set(this.#lots.map((lot) => lot.recipe)).size;
    for (let longest = 1; longest <= recipes && this.#triesLeft > 0; longest++) {
      const mended = this.#extend(gaps, longest);
      if (mended) return mended;
    }
    return undefined;
  }

  #extend(gaps: readonly Gap[], longest: number): Gap[] | undefined {
    const broken = gaps.filter((gap) => !changeoverFits(this.#floor, gap));
    if (broken.length === 0) return [...gaps];
    if (broken.some((gap) => gap.bridges.length === longest)) return undefined;
    // The order of the gaps matters only when their bridges compete for boards or loaders.
    for (const gap of this.#floor.boardStock.length > 0 || this.#floor.loaders < Infinity
      ? broken
      : broken.slice(0, 1)) {
      for (const lot of this.#lots) {
        if (this.#triesLeft-- <= 0) return undefined;
        const batch = this.#bridge(gap, lot);
        if (!batch) continue;
        const bridge = { oven: gap.pin.oven, start: batch.start, end: batch.end, lots: [lot], pin: undefined };
        const recipes = [lot.recipe, ...gap.recipes];
        const longer = { pin: gap.pin, freeAt: batch.end, recipes, bridges: [...gap.bridges, bridge] };
        this.#used.add(lot);
        this.#boards.book(batch);
        this.#triesLeft -= gaps.length;
        const mended = this.#extend(gaps.with(gaps.indexOf(gap), longer), longest);
        this.#boards.release(batch);
        this.#used.delete(lot);
        if (mended) return mended;
      }
    }
    return undefined;
  }

  #bridge({ pin, freeAt, recipes }: Gap, lot: FloorLot): Batch | undefined {
    const { oven } = pin;
    if (this.#used.has(lot) || recipes.includes(lot.recipe) || !takes(oven, lot)) return undefined;
    const { changeovers } = this.#floor;
    const ticks = changeovers.time[changeovers.pair(recipes[0]!, lot.recipe)]!;
    const length = oven.overhead + lot.duration;
    const soonest = oven.calendar.earliestStart(Math.max(freeAt + ticks, lot.release), ticks, length, spareHeatOf(lot));
    if (soonest + length > pin.start) return undefined;
    const batch = new Batch(this.#floor).fill([lot]);
    batch.oven = oven.index;
    batch.start = this.#boards.earliestStart(batch, oven, soonest, ticks);
    batch.end = batch.start + length;
    return batch.end <= Math.min(pin.start, lot.deadline) ? batch : undefined;
  }
}

/**
 * The pins, and before each pin whose changeover does not fit, bridges, which are batches that leave the oven set up
 * for a shorter one. None if no bridges are found.
 */
export function bridgedPins(prospects: Prospects): Layout | undefined {
  const { floor } = prospects;
  for (const pins of pinOrders(prospects.pins)) {
    const gaps = brokenGaps(floor, pins);
    if (gaps.length === 0) return pins;
    const mended = new BridgeSearch(prospects).mend(gaps);
    if (!mended) continue;
    const bridges = new Map(mended.map((gap) => [gap.pin, gap.bridges]));
    return pins.flatMap((pin) => [...(bridges.get(pin) ?? []), pin]);
  }
  return undefined;
}

/** Names the pins for which `bridgedPins` found nothing. */
export function unbridgeable(prospects: Prospects): InputError {
  const { floor } = prospects;
  const gaps = brokenGaps(floor, prospects.pins);
  const hopeless = gaps.find((gap) => !new BridgeSearch(prospects).mend([gap]));
  const blamed = (hopeless ? [hopeless] : gaps).map((gap) => gap.pin);
  return changeoverContradiction(floor, prospects.pins, blamed);
}
