import { InputError } from '../../../../core/model/input-error.js';
import { isRunning, type Lot, type Oven, type Pin, type Problem, type Span } from '../../../../core/model/problem.js';
import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { Random } from '../../../../core/solve/random.js';

export interface Shape {
  readonly lots: number;
  readonly ovens: number;
  /** Releases, pins and downtime fall within this many ticks. */
  readonly span: number;
}

/** A problem with a random choice of the features of rules 1 to 7. Its pins may contradict each other. */
export function randomProblem(seed: number, shape: Shape): Problem {
  const random = new Random(seed);
  const { span } = shape;
  const often = (share: number) => random.fraction() < share;
  const some = <T>(most: number, make: (at: number) => T) =>
    Array.from({ length: random.between(0, most) }, (_, at) => make(at));
  /** A field that this problem either never has, or has on most of its entries. */
  const feature = (share: number) => {
    const used = often(share);
    return <T>(make: () => T) => (used && often(0.7) ? make() : undefined);
  };
  const money = (most: number) => random.between(0, most) * random.pick(seed % 3 ? [1] : [1, 0.5, 1 / 60]);
  const spanOf = (longest: number): Span => {
    const from = random.between(-2, span);
    return [from, from + random.between(0, longest)];
  };
  const recipes = ['a', 'b', '__proto__'].slice(0, random.between(1, 3));
  const shortest = often(0.3) ? 0 : 1;

  const [ready, overhead, setUp, down] = [feature(0.4), feature(0.4), feature(0.6), feature(0.5)];
  const ovens: Oven[] = Array.from({ length: random.between(1, shape.ovens) }, (_, at) => ({
    id: `O${at}`,
    capacity: random.between(2, 5),
    readyAt: ready(() => random.between(-3, 5)),
    overhead: overhead(() => random.between(0, 2)),
    recipe: setUp(() => random.pick([...recipes, 'other'])),
    downtime: down(() => some(3, () => spanOf(3))),
  }));

  const [release, defer, size, cap] = [feature(0.7), feature(0.6), feature(0.7), feature(0.3)];
  const [due, fee, rate, qualified, board] = [feature(0.7), feature(0.6), feature(0.8), feature(0.3), feature(0.6)];
  const lots: Lot[] = Array.from({ length: random.between(Math.ceil(shape.lots / 2), shape.lots) }, (_, at) => {
    const duration = random.between(shortest, 5);
    return {
      id: `L${at}`,
      duration,
      recipe: random.pick(recipes),
      release: release(() => random.between(-2, span >> 1)),
      deferCost: defer(() => money(25)),
      size: size(() => random.between(1, 3)),
      maxDuration: cap(() => Math.max(0, duration + random.between(often(0.1) ? -1 : 0, 2))),
      due: due(() => random.between(-3, span)),
      lateFee: fee(() => money(9)),
      lateRate: rate(() => money(3)),
      ovens: qualified(() => ovens.filter(() => often(0.7)).map(({ id }) => id)),
      board: board(() => random.pick(['x', 'x', 'y', 'unlisted'])),
    };
  });

  const free = [...lots];
  const pinned = some(often(0.5) ? Math.min(3, lots.length - 1) : 0, (): Pin => {
    const members = free.splice(0, often(0.8) || free.length < 4 ? 1 : 2);
    const running = often(0.35);
    const start = running ? random.between(-4, often(0.8) ? 0 : span) : random.between(0, span);
    const end = running && often(0.5) ? start + random.between(0, 7) : undefined;
    return { oven: random.pick(ovens).id, start, lots: members.map(({ id }) => id), running, end };
  });

  const pairs = [...recipes, 'other'].flatMap((from) => recipes.map((to) => ({ from, to })));
  const listed = random.pick([0, 0.6, 1]);
  const problem: Problem = {
    lots,
    ovens,
    pinned,
    changeovers: pairs
      .filter(() => often(listed))
      .map((pair) => ({ ...pair, time: random.pick([0, 1, 1, 2, 9]), cost: money(4) })),
    loadWindows: often(0.4) ? [spanOf(span), ...some(Math.ceil(span / 4), () => spanOf(5))] : undefined,
    boards: { x: random.between(often(0.1) ? 0 : 2, 5), y: random.between(2, 4) },
    horizon: often(0.4) ? span + random.between(0, 8) : undefined,
    costs: { makespan: random.pick([0, 1, 1, 0.3]), ovenTime: random.pick([0, 0, 1, 0.25]) },
  };
  // Drops the fields that are not set.
  return JSON.parse(JSON.stringify(problem));
}

/** The same problem with a random choice of waiting rates, steps, loaders, ovens that stay hot and boards out of service. */
export function withCrewRules(problem: Problem, seed: number, span: number): Problem {
  const random = new Random(-1 - seed);
  const often = (share: number) => random.fraction() < share;
  const [steps, loading, hot] = [often(0.7), often(0.5), often(0.5)];
  const lots = problem.lots.map((lot) =>
    hot && often(0.5) ? { ...lot, maxDuration: lot.duration + random.between(0, 4) } : { ...lot },
  );
  // From a generator of their own, so that they leave the other draws alone.
  const rates = new Random(seed + 0.5 * 2 ** 32);
  if (seed % 4 === 0) for (const lot of lots) lot.waitRate = rates.pick([0, 0.5, 1, 2]);
  const order = lots.map((lot) => ({ lot, key: random.fraction() })).sort((a, b) => a.key - b.key);
  order.forEach(({ lot }, at) => {
    if (!steps || at === 0 || often(0.5)) return;
    const before = order[at - 1].lot;
    // No step takes no time at all: the exact search leaves such problems alone.
    lot.after = { lot: before.id, gap: random.between(before.duration === 0 ? 1 : 0, 2) };
  });
  const ovens = problem.ovens.map((oven) => {
    const overhead = loading ? random.between(often(0.2) ? 0 : 1, 3) : (oven.overhead ?? 0);
    return { ...oven, overhead, loadTime: random.between(overhead >> 1, overhead), staysHot: hot && often(0.8) };
  });
  const shift = random.between(1, 4);
  const shifts = Array.from({ length: span >> 1 }, (_, day): Span => [6 * day, 6 * day + shift]);
  const boardDowntime = Array.from({ length: random.between(0, 2) }, () => {
    const from = random.between(-2, span);
    return { type: random.pick(['x', 'y']), count: random.between(0, 4), from, to: from + random.between(0, 6) };
  });
  return {
    ...problem,
    lots,
    ovens,
    boardDowntime,
    ...(loading && { loaders: random.pick([0, 1, 1, 1, 1, 1, 1, 1, 1, 2]) }),
    ...(hot && !problem.loadWindows && { loadWindows: shifts }),
  };
}

/** Two in three have the crew's rules. Pins that contradict each other are dropped. */
export function validProblem(seed: number, shape: Shape): Problem {
  const plain = randomProblem(seed, shape);
  const problem = seed % 3 ? withCrewRules(plain, seed, shape.span) : plain;
  try {
    byHandSchedule(problem);
    return problem;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...problem, pinned: problem.pinned!.filter(isRunning).slice(0, 1) };
  }
}
