export { checkPlan, type Verdict } from '../model/check.js';
export { InputError } from '../model/input-error.js';
export type { Batch, Cost, Plan, Schedule, Unplaced } from '../model/plan.js';
export type { After, BoardDowntime, Changeover, Lot, Oven, Pin, Problem, Rates, Span } from '../model/problem.js';
export { parsePlan, parseProblem } from '../model/schema.js';
export { describeViolation, type Violation } from '../model/violation.js';
export type { Method, Progress, SolveOptions } from '../solve/options.js';
export { readLots, type LotList, type Mapping, type ReadLotsOptions } from './read-lots.js';
export { solve, type SolveControls } from './solve.js';
