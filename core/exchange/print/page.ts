import type { Format } from '../../shop/common/format.js';
import { stepWords, type ShopLot } from '../../shop/floor/lot.js';
import type { ShiftPeriod } from '../../shop/plant/calendar.js';
import type { Recipe } from '../../shop/plant/plant.js';
import type { RevisionSummary } from '../../shop/release/release.js';
import type { SheetLot } from '../../shop/release/sheet.js';
import type { Instant } from '../../shop/time/instant.js';
import type { PlanReport } from '../export/plan-rows.js';
import { Markup, markup, type Content } from './markup.js';
import type { Paper } from './settings.js';
import { pageRule, PRINT_STYLES } from './styles.js';

/** How the plan went out to the floor. */
export interface ReleaseStamp extends Pick<RevisionSummary, 'at' | 'initials' | 'note'> {
  /** The latest revision, if that is another. */
  readonly replacedBy?: number;
}

/** What the pages are drawn from. */
export interface PrintedPlan extends PlanReport {
  readonly format: Format;
  readonly recipes: ReadonlyMap<string, Recipe>;
  /** By job id. */
  readonly lots: ReadonlyMap<string, ShopLot>;
  hueOf(recipe: string): number;
  readonly shift: ShiftPeriod;
  readonly now: Instant;
  /** The data has changed since the plan was made. */
  readonly isStale: boolean;
  /** Absent for a draft. */
  readonly released?: ReleaseStamp;
}

export function standing({ sheet, isStale, released }: PrintedPlan): string {
  const revision = sheet.revision === undefined ? 'DRAFT, not released' : `Revision ${sheet.revision}`;
  if (released?.replacedBy !== undefined) return `${revision} · REPLACED by revision ${released.replacedBy}`;
  return isStale ? `${revision} · OUT OF DATE` : revision;
}

/** The top of any page. `stamp` says what the page is a state of, and `code` stands in the middle. */
export function heading(
  { name, timeZone }: { readonly name: string; readonly timeZone: string },
  { title, subtitle, stamp, code }: Record<'title' | 'subtitle' | 'stamp', Content> & { readonly code?: Content },
): Markup {
  return markup`<header>
    <div><h1>${title}</h1><p>${subtitle}</p></div>${code}
    <div class="origin"><strong>${stamp}</strong><p>${name && `${name} · `}times in ${timeZone}</p></div>
  </header>`;
}

/** The release note stands on every part, since the sheets go to different people. */
export function pageHeading(plan: PrintedPlan, title: Content, subtitle: Content, code?: Content): Markup {
  const { sheet, released, format } = plan;
  const top = heading(
    { name: sheet.plantName, timeZone: sheet.timeZone },
    { title, subtitle, stamp: standing(plan), code },
  );
  if (!released) return top;
  const signature = `Released ${format.dayTime(released.at)} by ${released.initials}`;
  return markup`${top}<p class="${released.note ? 'note' : 'signature'}">${signature}${released.note && markup`: <strong>${released.note}</strong>`}</p>`;
}

export const fact = (name: string, value: Content, remark?: Content): Markup =>
  markup`<div><dt>${name}</dt><dd>${value}</dd><dd class="remark">${remark}</dd></div>`;

export const tint = ({ hueOf }: Pick<PrintedPlan, 'hueOf'>, recipe: string): string => `--hue:${hueOf(recipe)}`;

export const recipeChip = (plan: Pick<PrintedPlan, 'hueOf'>, recipe: string): Markup | false =>
  recipe !== '' && markup`<span class="recipe" style="${tint(plan, recipe)}">${recipe}</span>`;

export const flag = (word: string): Markup => markup` <b class="flag">${word}</b>`;

/** What the crew must not miss about a lot, in white on black. */
export function lotFlags(plan: PrintedPlan, lot: SheetLot): Content {
  const { held, isScrapped } = plan.lots.get(lot.id) ?? {};
  const step = stepWords(lot);
  return [
    step && flag(step.toUpperCase()),
    lot.isHot && flag('HOT'),
    held && flag('ON HOLD'),
    isScrapped && flag('SCRAPPED'),
  ];
}

/** One HTML document that needs no script and no other file. `title` is also the foot of each page. */
export function printedDocument(title: string, paper: Paper, pages: Content): string {
  const styles = new Markup(pageRule(paper, title) + PRINT_STYLES);
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><title>${title}</title><style>${styles}</style></head><body>${pages}</body></html>`
    .html;
}
