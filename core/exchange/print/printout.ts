import { InputError } from '../../model/input-error.js';
import type { SheetBatch } from '../../shop/release/sheet.js';
import { dispatchList } from './dispatch-list.js';
import { loadSheet } from './load-sheet.js';
import { printedDocument, standing, type PrintedPlan } from './page.js';
import type { PrintSettings } from './settings.js';
import { timelinePages } from './timeline.js';

/** The pages that the settings ask for. */
export function printout(plan: PrintedPlan, settings: PrintSettings): string {
  const { sheet, shift, format, now } = plan;
  const getsSheet = ({ state, loadAt }: SheetBatch): boolean =>
    ({
      none: false,
      shift: state === 'planned' && loadAt < shift.to,
      'to-load': state === 'planned',
      running: state === 'running',
      all: state === 'planned' || state === 'running',
    })[settings.loadSheets];
  const pages = [
    ...(settings.dispatchList ? [dispatchList(plan)] : []),
    ...(settings.timeline ? timelinePages(plan) : []),
    ...sheet.batches.filter(getsSheet).map((batch) => loadSheet(batch, plan)),
  ];
  if (pages.length === 0) {
    throw new InputError('There is nothing to print, since no batch is of that kind. Choose more pages.');
  }
  const title = [sheet.plantName || 'Burn-in plan', standing(plan), `as of ${format.full(now)}`].join(' · ');
  return printedDocument(title, settings.paper, pages);
}
