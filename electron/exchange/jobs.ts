import type { PlanReport } from '../../core/exchange/export/plan-rows.js';
import type { ExportSettings } from '../../core/exchange/export/settings.js';
import type { PlantTablePreview, PlantTableRequest } from '../../core/exchange/plant-table/preview-plant-table.js';
import type { ImportRequest, PreparedImport } from '../../core/exchange/preview/prepare-import.js';
import type { ReleaseStamp } from '../../core/exchange/print/page.js';
import type { PrintSettings } from '../../core/exchange/print/settings.js';
import { checkedCost } from '../../core/model/check.js';
import { jobsIn } from '../../core/shop/floor/jobs.js';
import { leftOutReasons } from '../../core/shop/planning/advice/left-out-reasons.js';
import { Format } from '../../core/shop/common/format.js';
import { keyedById } from '../../core/shop/common/rows.js';
import { staleCauses } from '../../core/shop/planning/staleness.js';
import { currentShift } from '../../core/shop/plant/calendar.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { recipeHues } from '../../core/shop/release/recipe-hues.js';
import { sheetOf } from '../../core/shop/release/to-sheet.js';
import type { PlannedShop } from '../../core/shop/planning/shop-plan.js';

// These run in a utility process. Each loads its libraries when first asked, so a process that only plans never does.

/** A plan to put out: the current one as of now, or a revision as of its release. */
export interface PlanSource {
  readonly shop: PlannedShop;
  readonly at: Instant;
  readonly revision?: number;
  readonly released?: ReleaseStamp;
}

function reportOf({ shop, at, revision }: PlanSource): PlanReport {
  // Throws if the plan breaks a rule.
  checkedCost(shop.plan.basis.problem, shop.plan.plan);
  const sheet = sheetOf(shop, at);
  return { sheet: { ...sheet, revision: revision ?? sheet.revision }, reasons: leftOutReasons(shop) };
}

export async function previewImportJob(request: ImportRequest): Promise<PreparedImport> {
  return (await import('../../core/exchange/preview/prepare-import.js')).prepareImport(request);
}

export async function previewPlantTableJob(request: PlantTableRequest): Promise<PlantTablePreview> {
  return (await import('../../core/exchange/plant-table/preview-plant-table.js')).previewPlantTable(request);
}

export async function exportPlanJob(job: PlanSource & { readonly settings: ExportSettings }): Promise<Uint8Array> {
  return (await import('../../core/exchange/export/export-plan.js')).exportPlan(reportOf(job), job.settings);
}

export async function printoutJob(job: PlanSource & { readonly settings: PrintSettings }): Promise<string> {
  const { printout } = await import('../../core/exchange/print/printout.js');
  const { plant } = job.shop;
  const plan = {
    ...reportOf(job),
    format: new Format(plant),
    // A temperature that was changed since is not what was planned or released.
    recipes: keyedById(job.shop.plan.basis.plant.recipes),
    lots: keyedById(jobsIn(job.shop.lots)),
    hueOf: recipeHues(job.shop),
    released: job.released,
    shift: currentShift(plant, job.at),
    now: job.at,
    isStale: job.revision === undefined && staleCauses(job.shop).length > 0,
  };
  return printout(plan, job.settings);
}
