import { InputError } from '../../model/input-error.js';
import { dispatchList } from './dispatch-list.js';
import { loadSheet } from './load-sheet.js';
import { Markup, markup } from './markup.js';
import { standing, type PrintedPlan } from './page.js';
import type { PrintSettings } from './settings.js';
import { pageRule, PRINT_STYLES } from './styles.js';
import { timelinePages } from './timeline.js';

/** The pages that the settings ask for, as one HTML document that needs no script and no other file. */
export function printout(plan: PrintedPlan, settings: PrintSettings): string {
  const { sheet, shift, format, now } = plan;
  const batches = sheet.batches.filter(({ state, loadAt }) => {
    if (settings.loadSheets === 'none' || (state !== 'planned' && state !== 'running')) return false;
    return settings.loadSheets === 'all' || (loadAt < shift.to && (state === 'planned' || loadAt >= shift.from));
  });
  const pages = [
    ...(settings.dispatchList ? [dispatchList(plan)] : []),
    ...(settings.timeline ? timelinePages(plan) : []),
    ...batches.map((batch) => loadSheet(batch, plan)),
  ];
  if (pages.length === 0) {
    throw new InputError('There is nothing to print, since no batch loads in that time. Choose more pages.');
  }
  const title = [sheet.plantName || 'Burn-in plan', standing(plan), `as of ${format.full(now)}`].join(' · ');
  const styles = new Markup(pageRule(settings.paper, title) + PRINT_STYLES);
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><title>${title}</title><style>${styles}</style></head><body>${pages}</body></html>`
    .html;
}
