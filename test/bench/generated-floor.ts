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
