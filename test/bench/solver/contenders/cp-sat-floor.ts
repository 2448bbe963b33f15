import { costOf } from '../../../../core/model/cost.js';
import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { nonClassicFeature } from '../../../../core/solve/classic/recognise.js';
import { COST_SCALE, floorModel } from '../floor-model.js';
import { importPeer } from '../peers.js';
import type { Contender } from '../plug-ins.js';

const MOST_LOTS = 120;
/** The full presolve of the circuits can take the whole of a short time limit. */
const BRIEF_PRESOLVE = { cpModelProbingLevel: 0, maxPresolveIterations: 1 };

/** CP-SAT on the whole model. Like our search it starts from the by-hand plan, and keeps that if it finds no better. */
export default {
  peer: 'cp-sat',
  timed: true,
  takes: (problem) => nonClassicFeature(problem) !== undefined && problem.lots.length <= MOST_LOTS,
  async load() {
    const peer = await importPeer('cp-sat');
    // The first solve compiles the WebAssembly.
    await new peer.CpSolver().solve(new peer.CpModel(), { numSearchWorkers: 1 });
    return async (problem, { seconds, threads }) => {
      const byHand = byHandSchedule(problem);
      const { model, read } = floorModel(peer, problem, byHand);
      const solver = new peer.CpSolver();
      const status = await solver.solve(model, {
        numSearchWorkers: threads,
        maxTimeInSeconds: seconds,
        ...BRIEF_PRESOLVE,
      });
      if (!['OPTIMAL', 'FEASIBLE'].includes(solver.statusName(status))) return { schedule: byHand };
      const found = read((variable) => solver.value(variable));
      const keepsStart = byHand.unplaced.length === 0 && costOf(problem, byHand).total < costOf(problem, found).total;
      return { schedule: keepsStart ? byHand : found, lowerBound: solver.bestObjectiveBound() / COST_SCALE };
    };
  },
} satisfies Contender;
