import { loadingFor } from '../../core/shop/actions/load-actions.js';
import { findJobs } from '../../core/shop/actions/step.js';
import { loadWarnings } from '../../core/shop/planning/load-warnings.js';
import type { Run } from '../../core/shop/record/run.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { app } from '../state/app.svelte.js';

/** The rules that this load would break, on the floor as it is. */
export function warningsOn(load: Parameters<typeof loadingFor>[1], at: Instant, into?: Run): string[] {
  const { workspace, shop } = app;
  return [...new Set(loadWarnings(shop, loadingFor(workspace, load, at), findJobs(workspace, load.ids, at), at, into))];
}
