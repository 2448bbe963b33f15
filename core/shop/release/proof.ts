import type { Sheet } from './sheet.js';

/** What is proven of the plan, in words. The gap is a share of its cost and rounds up, so that the claim stays true. */
export function proofOf({ status, cost, lowerBound }: Sheet): string | undefined {
  if (status === 'optimal') return 'Best possible plan';
  const gap = Math.max(1, Math.ceil((1000 * (cost.total - lowerBound)) / cost.total)) / 10;
  // A wider gap says more of the bound than of the plan.
  return gap <= 50 ? `Within ${gap.toFixed(1)}% of the best possible` : undefined;
}
