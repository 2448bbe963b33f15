import type { Lot, Oven, Problem, Span } from '../../core/model/problem.js';
import { Random } from '../../core/solve/random.js';

const HOUR = 60;
const DAY = 24 * HOUR;
const RECIPES = ['125 °C', '125 °C', '150 °C', '85 °C'];
const BURN_IN_HOURS = [12, 24, 24, 48, 48, 96, 168];
const LOTS_AN_OVEN = 22;
const LOTS_A_DEVICE = 14;

/** Two shifts from Monday to Friday and one on Saturday, for half a year. */
const shifts = (): Span[] =>
  Array.from({ length: 182 }, (_, day): Span => [day * DAY, day * DAY + (day % 7 === 5 ? 8 : 16) * HOUR]).filter(
    (_, day) => day % 7 !== 6,
  );

/**
 * A generated burn-in floor in minutes, as the app would pose it: a week of arrivals, scarce boards, crews that go
 * home, and some ovens still running. Ovens and devices grow with the lots, so the load is alike at every size.
 */
export function generatedFloor(lotCount: number, seed: number): Problem {
  const random = new Random(seed);
  const devices = Array.from({ length: Math.ceil(lotCount / LOTS_A_DEVICE) }, (_, at) => ({
    board: `board-${at + 1}`,
    stock: random.between(30, 70),
    recipe: random.pick(RECIPES),
    duration: random.pick(BURN_IN_HOURS) * HOUR,
    tolerance: random.fraction() < 0.3 ? DAY : undefined,
  }));
  const ovens: Oven[] = Array.from({ length: Math.ceil(lotCount / LOTS_AN_OVEN) }, (_, at) => {
    const serviced = random.between(2, 9) * DAY;
    return {
      id: `oven-${at + 1}`,
      capacity: random.pick([24, 36, 48, 48]),
      overhead: random.pick([90, 120]),
      recipe: random.pick(RECIPES),
      downtime: random.fraction() < 0.2 ? [[serviced, serviced + 8 * HOUR]] : [],
    };
  });
  const lots: Lot[] = Array.from({ length: lotCount }, (_, at) => {
    const { board, recipe, duration, tolerance } = random.pick(devices);
    const size = random.between(1, 12);
    const release = random.fraction() < 0.4 ? 0 : random.below(5 * DAY);
    return {
      id: `lot-${at + 1}`,
      board,
      recipe,
      duration,
      size,
      release,
      due: release + duration + random.between(DAY, 7 * DAY),
      lateRate: random.pick([5, 5, 20, 100]) / HOUR,
      ...(tolerance && { maxDuration: duration + tolerance }),
      ...(random.fraction() < 0.7 && { deferCost: 300 + size * random.between(60, 220) }),
    };
  });
  const running = ovens.slice(0, Math.ceil(ovens.length / 4)).map((oven, at) => ({
    oven: oven.id,
    start: -random.between(1, lots[at].duration),
    lots: [lots[at].id],
  }));
  const recipes = [...new Set(RECIPES)];
  return {
    lots,
    ovens,
    pinned: running,
    boards: Object.fromEntries(devices.map(({ board, stock }) => [board, stock])),
    changeovers: recipes.flatMap((from) =>
      recipes.filter((to) => to !== from).map((to) => ({ from, to, time: 75, cost: 50 })),
    ),
    loadWindows: shifts(),
    costs: { makespan: 50 / HOUR, ovenTime: 5 / HOUR },
  };
}

/**
 * The same kind of floor under every rule. Of the lots, about one in three is a later step, and only the last step is
 * due. There is a loader for every ten ovens, every other oven stays hot, and some boards are away for repair.
 */
export function generatedCrewFloor(lotCount: number, seed: number): Problem {
  const floor = generatedFloor(lotCount, seed);
  const random = new Random(-seed);
  const lots = [...floor.lots];
  for (let at = floor.pinned.length; at < lots.length; at++) {
    const { due, lateRate, ...before } = lots[at - 1];
    const isThirdStep = before.after !== undefined;
    if (at === floor.pinned.length || random.fraction() > (isThirdStep ? 0.25 : 0.4)) continue;
    const duration = random.pick([12, 24, 24, 48]) * HOUR;
    const gap = random.pick([4, 8, 24]) * HOUR;
    lots[at - 1] = before;
    lots[at] = {
      ...before,
      id: lots[at].id,
      after: { lot: before.id, gap },
      recipe: random.fraction() < 0.5 ? before.recipe : random.pick(RECIPES),
      duration,
      due: due + gap + duration + DAY,
      lateRate,
      ...(before.maxDuration && { maxDuration: duration + 12 * HOUR }),
    };
  }
  const boardDowntime = Object.entries(floor.boards)
    .filter(() => random.fraction() < 0.3)
    .map(([type, stock]) => {
      const from = random.below(5 * DAY);
      return { type, count: Math.floor(stock / 3), from, to: from + random.between(1, 4) * DAY };
    });
  return {
    ...floor,
    lots,
    ovens: floor.ovens.map((oven, at) => ({ ...oven, loadTime: random.pick([30, 45]), staysHot: at % 2 === 0 })),
    loaders: Math.ceil(floor.ovens.length / 10),
    boardDowntime,
  };
}
