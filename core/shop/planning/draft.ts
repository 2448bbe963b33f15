import type { Instant } from '../time/instant.js';
import type { ShopPlan } from '../workspace/workspace.js';

/** A pinned or frozen batch that could not stay exactly as it was. */
export interface PinChange {
  readonly oven: string;
  readonly loadAt: Instant;
  readonly lots: readonly string[];
  readonly was: 'pinned' | 'frozen';
  /** Its new load time. Absent when the batch had to be let go. */
  readonly movedTo?: Instant;
  readonly cause: string;
}

/** A plan that is not yet the workspace's. */
export interface Draft extends ShopPlan {
  readonly pinChanges: readonly PinChange[];
}
