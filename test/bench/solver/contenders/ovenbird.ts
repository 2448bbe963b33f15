import { loadBuiltSolver } from '../built-solver.js';
import type { Contender } from '../plug-ins.js';

export default { timed: true, takes: () => true, load: () => loadBuiltSolver('auto') } satisfies Contender;
