import { assignmentModel, flowModel, modelSizes } from '../classic-models.js';
import { importPeer } from '../peers.js';
import type { Contender } from '../plug-ins.js';

/** CP-SAT on the classic problem, with whichever of the two models is the smaller. */
export default {
  peer: 'cp-sat',
  timed: true,
  takes: (problem) => Math.min(...Object.values(modelSizes(problem))) < Infinity,
  async load() {
    const { CpModel, CpSolver, LinearExpr } = await importPeer('cp-sat');
    // The first solve compiles the WebAssembly.
    await new CpSolver().solve(new CpModel(), { numSearchWorkers: 1 });
    return async (problem, { seconds, threads }) => {
      const { flow, assignment } = modelSizes(problem);
      const { program, read, boundsHold } = (flow <= assignment ? flowModel : assignmentModel)(problem);
      const model = new CpModel();
      const variables = program.variables.map(({ most }) => model.newIntVar(0, most));
      const sumOf = (terms) =>
        LinearExpr.weightedSum(
          terms.map(([, variable]) => variables[variable]),
          terms.map(([coefficient]) => coefficient),
        );
      for (const { terms, least, most } of program.rows) {
        model.addLinearConstraint(sumOf(terms), least, Math.min(most, Number.MAX_SAFE_INTEGER));
      }
      program.variables.forEach(({ hint }, variable) => model.addHint(variables[variable], hint));
      model.minimize(sumOf(program.variables.flatMap(({ cost }, variable) => (cost > 0 ? [[cost, variable]] : []))));

      const solver = new CpSolver();
      const status = await solver.solve(model, { numSearchWorkers: threads, maxTimeInSeconds: seconds });
      if (!['OPTIMAL', 'FEASIBLE'].includes(solver.statusName(status))) return {};
      const schedule = read((variable) => solver.value(variables[variable]));
      return { schedule, lowerBound: boundsHold ? solver.bestObjectiveBound() : undefined };
    };
  },
} satisfies Contender;
