import type { Batch } from './plan.js';
import type { ChangeoverTerms, ProblemIndex } from './problem-index.js';
import { isRunning, recipeOf, type Lot, type Oven, type Pin } from './problem.js';

/** A batch with all that the rules need to know of it and of what ran before it. */
export interface SequencedBatch extends Omit<Batch, 'oven'> {
  readonly oven: Oven;
  readonly members: readonly Lot[];
  readonly recipe: string;
  readonly pin: Pin | undefined;
  readonly running: boolean;
  /** Runs directly before `start`. A running batch has none. */
  readonly changeover: ChangeoverTerms;
  /** End of the oven's previous batch, or -Infinity. */
  readonly previousEnd: number;
}

/** Relates each batch to its oven's previous one. No batch may be empty, and every id must be known. */
export function sequence(index: ProblemIndex, batches: readonly Batch[]): SequencedBatch[] {
  const lastOn = new Map<string, SequencedBatch>();
  return batches.map((batch) => {
    const oven = index.ovens.get(batch.oven)!;
    const members = index.members(batch);
    const recipe = recipeOf(members[0]!);
    const pin = index.pinOf(batch);
    const running = pin !== undefined && isRunning(pin);
    const previous = lastOn.get(oven.id);
    const changeover = index.changeover(running ? undefined : (previous?.recipe ?? oven.recipe), recipe);
    const { start, end, lots } = batch;
    const previousEnd = previous?.end ?? -Infinity;
    const sequenced = { oven, start, end, lots, members, recipe, pin, running, changeover, previousEnd };
    lastOn.set(oven.id, sequenced);
    return sequenced;
  });
}
