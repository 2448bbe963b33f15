import type { Profile } from '../profile.js';
import type { Relaxation } from '../proof/relaxation.js';

/**
 * Rates a profile by the Lagrangian relaxation, in one pass over its batches. A move that this rates much worse is
 * seldom good, so the annealer can drop it before the far longer matching. Valid until the relaxation is solved again.
 */
export class PriceGuide {
  readonly #relaxation: Relaxation;
  /** What the lots forfeit beyond their prices, for not being done by each cell. */
  readonly #forfeited: Float64Array;

  constructor(relaxation: Relaxation, prices: Float64Array) {
    const { grid, groups, doneCell } = relaxation;
    const forfeited = (this.#forfeited = new Float64Array(grid.lastCell + 2));
    this.#relaxation = relaxation;
    relaxation.solve(prices, grid.lastCell);
    doneCell.forEach((cell, group) => {
      if (cell > 0) forfeited[cell - 1]! += groups.size[group]! * (groups.penalty[group]! - prices[group]!);
    });
    for (let cell = grid.lastCell - 1; cell >= 0; cell--) forfeited[cell]! += forfeited[cell + 1]!;
  }

  /** In ticks of makespan, and only up to a constant. */
  rate({ kinds, count, end }: Profile): number {
    const relaxation = this.#relaxation;
    const { grid, groups } = relaxation;
    const { durations, releases } = groups;
    let cost = this.#forfeited[Math.max(0, grid.cellOf(end))]!;
    for (let batch = count - 1, start = end; batch >= 0; batch--) {
      start -= durations[kinds[batch]!]!;
      if (start < releases[0]!) break;
      cost -= relaxation.worthAt(Math.min(grid.lastCell, grid.cellOf(start)), kinds[batch]!);
    }
    return end + cost / groups.rate;
  }
}
