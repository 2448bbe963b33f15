import { Random } from '../../../../core/solve/random.js';
import type { Case, Generator } from '../plug-ins.js';

/** Lots arrive in equal waves, over 0.7 of the oven time that they need. */
function inWaves(count: number, capacity: number, releaseTimes: number, longest: number): Case {
  const random = new Random(count + releaseTimes);
  const gap = Math.ceil((0.35 * count * longest) / capacity / Math.max(1, releaseTimes - 1));
  const lots = Array.from({ length: count }, (_, at) => ({
    id: `L${at + 1}`,
    duration: random.between(1, longest),
    release: gap * (at % releaseTimes),
    deferCost: Math.ceil((3 * longest * random.fraction()) / capacity),
  }));
  const name = `n${count}-b${capacity}-k${releaseTimes}-p${longest}`;
  return { name, problem: { ovens: [{ id: 'A', capacity }], lots } };
}

/** For the reach of DP1, DP2 and the scheme. The last is meant to be beyond it. */
export default (() => [
  inWaves(100_000, 48, 1, 1_000),
  inWaves(50, 4, 3, 20),
  inWaves(20, 3, 3, 1_000_000_000),
  inWaves(400, 10, 10, 100),
]) satisfies Generator;
