import { InputError } from '../../core/model/input-error.js';
import { releasable } from '../../core/shop/release/release.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { planning } from '../state/planning.svelte.js';
import ReleaseDialog from './dialogs/release-dialog.svelte';
import WhatIfDialog from './dialogs/what-if-dialog.svelte';

export async function release(): Promise<void> {
  if (planning.running || planning.state.proposals.length > 0) {
    throw new InputError('A new plan is under way or waits for you. Accept or discard it before you release.');
  }
  releasable(app.shop);
  await dialogs.open(ReleaseDialog, {});
}

export async function whatIf(): Promise<void> {
  if (!app.workspace.plan) throw new InputError('There is no plan to compare with yet. Press Plan first.');
  await dialogs.open(WhatIfDialog, {});
}

/** A what-if, so that the operator sees the price before anything changes. */
export const runAnyway = (lot: string): Promise<void> =>
  planning.whatIf(`Run ${lot} anyway`, [{ type: 'edit-lots', ids: [lot], change: { mustRun: true } }]);
