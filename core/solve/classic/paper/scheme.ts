import { allLots, costOfLoads, type Instance } from '../instance.js';
import { NOISE } from '../grain.js';
import type { Work } from '../work.js';
import { algorithmA } from './algorithm-a.js';
import { dp2 } from './dp2.js';
import type { Outcome } from './outcome.js';

/** The paper's ratio is 1 + 4 times its own epsilon. */
const PAPER_FACTOR = 4;

/** Rounds down to a multiple of the whole number of ticks that costs at most `cost`. */
function roundingBy(cost: number, rate: number): (ticks: number) => number {
  const unit = Math.max(1, Math.floor(cost / rate));
  return (ticks) => ticks - (ticks % unit);
}

/** The approximation scheme: DP2 on times that are rounded down so little that it stays within `1 + epsilon`. */
export function* scheme(instance: Instance, epsilon: number): Work<Outcome> {
  const { count, capacity, rate, duration, release, penalty } = instance;
  const rough = yield* algorithmA(instance);
  const roughCost = rough.lowerBound * 2;
  // Nothing costs less, and nothing can be rounded to multiples of 0.
  if (roughCost === 0) return rough;

  // The paper clamps values to the rough cost, which is unsafe once the true ones come back. Instead, a lot that alone
  // costs more to run is left out, and one that costs more to defer must run.
  const tooDear = roughCost * (1 + NOISE);
  const lots = allLots(instance).filter((lot) => rate * (release[lot]! + duration[lot]!) <= tooDear);
  const roundRelease = roundingBy((epsilon / PAPER_FACTOR) * roughCost, rate);
  const roundDuration = roundingBy(((epsilon / PAPER_FACTOR) * roughCost) / (2 * count), rate);
  const rounded = yield* dp2({
    count: lots.length,
    capacity,
    rate,
    release: new Float64Array(lots.map((lot) => roundRelease(release[lot]!))),
    duration: new Float64Array(lots.map((lot) => roundDuration(duration[lot]!))),
    penalty: new Float64Array(lots.map((lot) => (penalty[lot]! > tooDear ? Infinity : penalty[lot]!))),
  });
  const leftOut = costOfLoads({ ...instance, rate: 0 }, [lots]);
  return {
    loads: rounded.loads.map((load) => load.map((lot) => lots[lot]!)),
    lowerBound: Math.max(rough.lowerBound, rounded.lowerBound + leftOut),
  };
}
