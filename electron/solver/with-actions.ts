import type { Action } from '../../core/shop/actions/action.js';
import { applyAction } from '../../core/shop/actions/apply.js';
import type { Instant } from '../../core/shop/time/instant.js';
import type { Workspace } from '../../core/shop/workspace.js';

/** The solver tries a proposal's actions through this, and adoption repeats them through it. */
export const withActions = (workspace: Workspace, actions: readonly Action[], now: Instant): Workspace =>
  actions.reduce((before, action) => applyAction(before, action, now).workspace, workspace);
