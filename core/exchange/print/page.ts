import type { Format } from '../../shop/common/format.js';
import type { Recipe } from '../../shop/plant/plant.js';
import type { ShiftPeriod } from '../../shop/plant/calendar.js';
import type { Instant } from '../../shop/time/instant.js';
import type { PlanReport } from '../export/plan-rows.js';
import { markup, type Content, type Markup } from './markup.js';

/** What the pages are drawn from. */
export interface PrintedPlan extends PlanReport {
  readonly format: Format;
  readonly recipes: ReadonlyMap<string, Recipe>;
  readonly shift: ShiftPeriod;
  readonly now: Instant;
  /** The data has changed since the plan was made. */
  readonly isStale: boolean;
}

export function standing({ sheet, isStale }: PrintedPlan): string {
  const revision = sheet.revision === undefined ? 'DRAFT, not released' : `Revision ${sheet.revision}`;
  return isStale ? `${revision} · OUT OF DATE` : revision;
}

export function pageHeading(plan: PrintedPlan, title: Content, subtitle: Content): Markup {
  const { plantName, timeZone } = plan.sheet;
  return markup`<header>
    <div><h1>${title}</h1><p>${subtitle}</p></div>
    <div class="origin"><strong>${standing(plan)}</strong><p>${plantName && `${plantName} · `}times in ${timeZone}</p></div>
  </header>`;
}
