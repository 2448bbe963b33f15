import type { Random } from '../../random.js';
import type { Prospects } from '../floor/prospects.js';
import { advanceBatch } from './advance-batch.js';
import { clearTheWay } from './clear-the-way.js';
import { deferLot } from './defer-lot.js';
import { displaceLots } from './displace-lots.js';
import { dissolveBatch } from './dissolve-batch.js';
import type { Move } from './move.js';
import { openBatch } from './open-batch.js';
import { placeSteps } from './place-steps.js';
import { repackBatches } from './repack-batches.js';
import { shiftBatches } from './shift-batches.js';
import { shiftKin } from './shift-kin.js';
import { shiftLot } from './shift-lot.js';
import { splitBatch } from './split-batch.js';
import { swapBatches } from './swap-batches.js';
import { swapLots } from './swap-lots.js';
import { swapTails } from './swap-tails.js';
import { tradeUp } from './trade-up.js';

/** Among so many lots, random draws seldom find the trades that pay. */
const MANY_LOTS = 600;

/** The moves that can matter to a problem, each drawn with its own weight. */
export class Repertoire {
  readonly #wheel: readonly Move[];

  constructor({ floor, open }: Prospects) {
    const mayLeaveOut = floor.horizon < Infinity || floor.problem.loadWindows || open.some((lot) => !lot.mustRun);
    const hasStakes = open.some((lot) => lot.due < Infinity || !lot.mustRun);
    const weights: [Move, number][] = [
      [shiftLot, 16],
      [swapLots, 18],
      [shiftKin, floor.boardStock.length > 0 ? 12 : 0],
      [displaceLots, 8],
      [tradeUp, open.length >= MANY_LOTS && hasStakes ? 20 : 0],
      [openBatch, 6],
      [splitBatch, 2],
      [repackBatches, 12],
      [dissolveBatch, 8],
      [shiftBatches, 14],
      [swapBatches, 12],
      [swapTails, floor.ovens.length > 1 ? 3 : 0],
      [clearTheWay, mayLeaveOut ? 1 : 0],
      [deferLot, open.some((lot) => !lot.mustRun) ? 2 : 0],
      [advanceBatch, floor.boardStock.length > 0 || floor.loaders < Infinity || floor.hasSteps ? 6 : 1],
      [placeSteps, open.some((lot) => lot.next) ? 6 : 0],
    ];
    this.#wheel = weights.flatMap(([move, weight]) => new Array<Move>(weight).fill(move));
  }

  draw(random: Random): Move {
    return this.#wheel[random.below(this.#wheel.length)]!;
  }
}
