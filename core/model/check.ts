import { batchFaults } from './batch-rules.js';
import { boardViolations } from './board-rule.js';
import { costOf } from './cost.js';
import { loaderViolations } from './loader-rule.js';
import type { Cost, Schedule } from './plan.js';
import { ProblemIndex } from './problem-index.js';
import type { Problem } from './problem.js';
import { sequence, type SequencedBatch } from './sequence.js';
import { stepViolations } from './steps.js';
import { describeViolation, violationBy, type Violation } from './violation.js';

export type Verdict =
  | { readonly valid: true; readonly violations: readonly []; readonly cost: Cost }
  | { readonly valid: false; readonly violations: readonly Violation[] };

function lotViolations(index: ProblemIndex, { batches, deferred, unplaced }: Schedule): Violation[] {
  const found: Violation[] = [];
  const seen = new Set<string>();
  const unplacedIds = unplaced.map(({ lot }) => lot);
  for (const lot of [...batches.flatMap((batch) => batch.lots), ...deferred, ...unplacedIds]) {
    if (!index.lots.has(lot)) found.push({ kind: 'unknown-lot', lot });
    else if (seen.has(lot)) found.push({ kind: 'repeated-lot', lot });
    seen.add(lot);
  }
  for (const lot of index.lots.keys()) if (!seen.has(lot)) found.push({ kind: 'missing-lot', lot });
  if (found.length > 0) return found;

  const mustRun = (lot: string): boolean => index.lots.get(lot)!.deferCost === undefined;
  for (const lot of deferred) if (mustRun(lot)) found.push({ kind: 'must-run-deferred', lot });
  for (const lot of unplacedIds) if (!mustRun(lot)) found.push({ kind: 'deferrable-unplaced', lot });
  return found;
}

function malformedBatches(index: ProblemIndex, { batches }: Schedule): Violation[] {
  return batches.flatMap(({ oven, start, lots }): Violation[] => {
    if (!index.ovens.has(oven)) return [{ kind: 'unknown-oven', oven, start, lots }];
    return lots.length === 0 ? [{ kind: 'empty-batch', oven, start, lots }] : [];
  });
}

function droppedPins({ pinned = [] }: Problem, batches: readonly SequencedBatch[]): Violation[] {
  const kept = new Set(batches.map((batch) => batch.pin));
  return pinned
    .filter((pin) => !kept.has(pin))
    .map(({ oven, start, lots }) => ({ kind: 'pin-not-kept', oven, start, lots }));
}

/** Judges a schedule from scratch by every rule of the model, and prices it if it is valid. */
export function checkPlan(problem: Problem, schedule: Schedule): Verdict {
  const index = ProblemIndex.of(problem);
  // The other rules cannot be read until every id is known and every lot has one place.
  const malformed = [...lotViolations(index, schedule), ...malformedBatches(index, schedule)];
  if (malformed.length > 0) return { valid: false, violations: malformed };

  const batches = sequence(index, schedule.batches);
  const violations = [
    ...batches.flatMap((batch) => batchFaults(batch, index).map((fault) => violationBy(batch, fault))),
    ...boardViolations(index, batches),
    ...droppedPins(problem, batches),
    ...stepViolations(batches),
    ...loaderViolations(problem, batches),
  ];
  return violations.length > 0
    ? { valid: false, violations }
    : { valid: true, violations: [], cost: costOf(problem, schedule) };
}

/** The cost of a schedule that Ovenbird made itself, where a broken rule is a defect of the program. */
export function checkedCost(problem: Problem, schedule: Schedule): Cost {
  const verdict = checkPlan(problem, schedule);
  if (verdict.valid) return verdict.cost;
  throw new Error(`The checker rejected a plan: ${verdict.violations.slice(0, 3).map(describeViolation).join('; ')}`);
}
