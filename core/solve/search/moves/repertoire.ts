import type { Random } from '../../random.js';
import type { Prospects } from '../floor/prospects.js';
import { advanceBatch } from './advance-batch.js';
import { clearTheWay } from './clear-the-way.js';
import { deferLot } from './defer-lot.js';
import { displaceLots } from './displace-lots.js';
import { dissolveBatch } from './dissolve-batch.js';
import type { Move } from './move.js';
import { openBatch } from './open-batch.js';
import { repackBatches } from './repack-batches.js';
import { shiftBatches } from './shift-batches.js';
import { shiftLot } from './shift-lot.js';
import { splitBatch } from './split-batch.js';
import { swapBatches } from './swap-batches.js';
import { swapLots } from './swap-lots.js';
import { swapTails } from './swap-tails.js';

/** The moves that can matter to a problem, each drawn with its own weight. */
export class Repertoire {
  readonly #wheel: readonly Move[];

  constructor({ floor, open }: Prospects) {
    const mayLeaveOut = floor.horizon < Infinity || floor.problem.loadWindows || open.some((lot) => !lot.mustRun);
    const weights: [Move, number][] = [
      [shiftLot, 20],
      [swapLots, 20],
      [displaceLots, 12],
      [openBatch, 8],
      [splitBatch, 3],
      [repackBatches, 6],
      [dissolveBatch, 5],
      [shiftBatches, 10],
      [swapBatches, 8],
      [swapTails, floor.ovens.length > 1 ? 2 : 0],
      [clearTheWay, mayLeaveOut ? 1 : 0],
      [deferLot, open.some((lot) => !lot.mustRun) ? 4 : 0],
      [advanceBatch, floor.boardStock.length > 0 ? 4 : 1],
    ];
    this.#wheel = weights.flatMap(([move, weight]) => new Array<Move>(weight).fill(move));
  }

  draw(random: Random): Move {
    return this.#wheel[random.below(this.#wheel.length)]!;
  }
}
