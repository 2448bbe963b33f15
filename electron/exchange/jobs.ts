import type { PlanReport } from '../../core/exchange/export/plan-rows.js';
import type { ExportSettings } from '../../core/exchange/export/settings.js';
import type { ImportRequest, PreparedImport } from '../../core/exchange/preview/prepare-import.js';
import type { PrintSettings } from '../../core/exchange/print/settings.js';
import { checkedCost } from '../../core/model/check.js';
import { leftOutReasons } from '../../core/shop/planning/advice/left-out-reasons.js';
import { Format } from '../../core/shop/common/format.js';
import { keyedById } from '../../core/shop/workspace/patch.js';
import { staleCauses } from '../../core/shop/planning/staleness.js';
import { currentShift } from '../../core/shop/plant/calendar.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { sheetOf } from '../../core/shop/release/to-sheet.js';
import type { PlannedWorkspace } from '../../core/shop/workspace/workspace.js';

// These run in a utility process. Each loads its libraries when first asked, so a process that only plans never does.

/** A plan to put out: the current one as of now, or a revision as of its release. */
export interface PlanSource {
  readonly workspace: PlannedWorkspace;
  readonly at: Instant;
  readonly revision?: number;
}

function reportOf({ workspace, at, revision }: PlanSource): PlanReport {
  // Throws if the plan breaks a rule.
  checkedCost(workspace.plan.basis.problem, workspace.plan.plan);
  const sheet = sheetOf(workspace, at);
  return { sheet: { ...sheet, revision: revision ?? sheet.revision }, reasons: leftOutReasons(workspace) };
}

export async function previewImportJob(request: ImportRequest): Promise<PreparedImport> {
  return (await import('../../core/exchange/preview/prepare-import.js')).prepareImport(request);
}

export async function exportPlanJob(job: PlanSource & { readonly settings: ExportSettings }): Promise<Uint8Array> {
  return (await import('../../core/exchange/export/export-plan.js')).exportPlan(reportOf(job), job.settings);
}

export async function printoutJob(job: PlanSource & { readonly settings: PrintSettings }): Promise<string> {
  const { printout } = await import('../../core/exchange/print/printout.js');
  const { plant } = job.workspace;
  const plan = {
    ...reportOf(job),
    format: new Format(plant),
    recipes: keyedById(plant.recipes),
    shift: currentShift(plant, job.at),
    now: job.at,
    isStale: job.revision === undefined && staleCauses(job.workspace).length > 0,
  };
  return printout(plan, job.settings);
}
