import { obstacleTo } from '../../../../core/solve/methods.js';
import { loadBuiltSolver } from '../built-solver.js';
import type { Contender } from '../plug-ins.js';

export default {
  timed: false,
  takes: (problem) => !obstacleTo('approx', problem),
  load: () => loadBuiltSolver('approx'),
} satisfies Contender;
