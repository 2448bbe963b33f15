import { NO_BOARD } from '../floor/floor.js';
import { groupBy } from '../floor/group-by.js';
import { costAlone, leastRunCost, type Basis, type Demand } from './basis.js';

/** Slots or boards of one type, and the lots that need them. */
interface Resource {
  readonly supply: number;
  readonly demands: readonly Demand[];
}

/** Each tick by which the finish comes before `finish` costs `rate` more, in lots that no longer fit. */
interface Squeeze {
  readonly finish: number;
  readonly rate: number;
}

/** Lots give way in order of what that loses for each tick it saves, and may do so in part. The latest comes first. */
function squeezesOf({ supply, demands }: Resource): Squeeze[] {
  const lots = demands
    .filter((demand) => demand.length > 0 && demand.leaveOutCost > leastRunCost(demand))
    .map((demand) => {
      const ticks = (demand.lot.size * demand.length) / supply;
      return { ticks, rate: (demand.leaveOutCost - leastRunCost(demand)) / ticks };
    })
    .sort((a, b) => Number(b.rate > a.rate) - Number(b.rate < a.rate));
  let finish = 0;
  return lots
    .map(({ ticks, rate }, at) => {
      const cheaper = lots[at + 1]?.rate ?? 0;
      return { finish: (finish += ticks), rate: rate === cheaper ? 0 : rate - cheaper };
    })
    .reverse();
}

/** The least of makespan and lots squeezed out, over all finishes. No lot may be in two of the resources. */
function leastWith(resources: readonly Resource[], { prospects, earliestFinish }: Basis): number {
  const { makespanRate } = prospects.floor;
  const squeezes = resources.flatMap(squeezesOf).filter(({ finish }) => finish > earliestFinish);
  squeezes.sort((a, b) => b.finish - a.finish);
  let finish = squeezes[0]?.finish ?? earliestFinish;
  let rate = 0;
  let loss = 0;
  for (let at = 0; at < squeezes.length && (rate += squeezes[at]!.rate) < makespanRate; at++) {
    const sooner = squeezes[at + 1]?.finish ?? earliestFinish;
    loss += rate * (finish - sooner);
    finish = sooner;
  }
  return loss + makespanRate * finish;
}

/** Until the finish there are only so many ticks of slots, and of each type of board. What does not fit is left out. */
export function volumeBound(basis: Basis): number {
  const { prospects, demands, constant } = basis;
  const { ovens, boardStock } = prospects.floor;
  const slots = { supply: ovens.reduce((sum, oven) => sum + oven.capacity, 0), demands };
  const boards = [...groupBy(demands, ({ lot }) => lot.board)].flatMap(([board, same]) =>
    board === NO_BOARD ? [] : { supply: boardStock[board]!, demands: same },
  );
  const alone = demands.reduce((sum, demand) => sum + costAlone(demand), constant);
  // Long sums of fractions round either way.
  return alone + (1 - 1e-9) * Math.max(leastWith([slots], basis), leastWith(boards, basis));
}
