import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import { nonClassicFeature } from '../../../../core/solve/classic/recognise.js';
import { COST_SCALE, floorModel } from '../floor-model.js';
import { importPeer } from '../peers.js';
import type { Contender } from '../plug-ins.js';

const MOST_LOTS = 120;

/** CP-SAT on the whole model, started like our search from the by-hand plan. Building the model is not held against it. */
export default {
  peer: 'cp-sat',
  timed: true,
  takes: (problem) => nonClassicFeature(problem) !== undefined && problem.lots.length <= MOST_LOTS,
  async load() {
    const peer = await importPeer('cp-sat');
    // The first solve compiles the WebAssembly.
    await new peer.CpSolver().solve(new peer.CpModel(), { numSearchWorkers: 1 });
    return async (problem, { seconds, threads }) => {
      const { model, read } = floorModel(peer, problem, byHandSchedule(problem));
      const solver = new peer.CpSolver();
      const status = await solver.solve(model, { numSearchWorkers: threads, maxTimeInSeconds: seconds });
      if (!['OPTIMAL', 'FEASIBLE'].includes(solver.statusName(status))) return {};
      return {
        schedule: read((variable) => solver.value(variable)),
        lowerBound: solver.bestObjectiveBound() / COST_SCALE,
      };
    };
  },
} satisfies Contender;
