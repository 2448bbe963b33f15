import { counted, someOf } from '../../../core/shop/common/format.js';
import { currentJobId } from '../../../core/shop/floor/jobs.js';
import { statusOf } from '../../../core/shop/floor/lot.js';
import { testsDue } from '../../../core/shop/floor/test-window.js';
import type { SheetLot } from '../../../core/shop/release/sheet.js';
import { lotFilter } from '../../lots/lot-filter.svelte.js';
import { lotEntryCommands } from '../../record/lot-entries.js';
import { openHistory } from '../../record/open-history.js';
import { markUnloaded } from '../../record/run-commands.js';
import { batchStatus } from '../batch-status.js';
import type { PlanView } from '../plan-view.svelte.js';
import { dataAlerts, recordAlerts, type Alert } from './alerts.js';

export type AttentionItem = Alert | { readonly lot: string; readonly recipe?: string };

function overdueUnloads(view: PlanView): Alert[] {
  return view.batches.flatMap((batch): Alert | [] => {
    const { run, name, oven, lots } = batch;
    if (!run || run.state !== 'running' || run.outBy !== undefined) return [];
    const { overdue, label } = batchStatus(batch, view.now);
    if (!overdue) return [];
    return {
      title: `${name} is still in ${oven}`,
      detail: `${label}: ${someOf(lots.map(({ lot }) => lot))}.`,
      tone: 'bad',
      command: view.live ? { label: 'Mark unloaded', run: () => markUnloaded(run) } : undefined,
      show: () => view.selectBatch(batch),
    };
  });
}

function dueTests(view: PlanView): { past: Alert[]; near: Alert[] } {
  const { due } = testsDue(view.shop, view.now);
  const alertsOf = (past: boolean): Alert[] =>
    due
      .filter(({ isPast }) => isPast === past)
      .map(({ lot, testByAt }) => ({
        title: `${lot.id}: test ${past ? 'overdue' : 'due soon'}`,
        detail: `Out of ${lot.run ?? 'the oven'}, to be tested by ${view.format.dayTime(testByAt)}.`,
        tone: past ? 'bad' : 'warn',
        command: view.live ? lotEntryCommands([lot]).find(({ label }) => label === 'Mark tested') : undefined,
        show: () => (view.batchOfLot(currentJobId(lot)) ? view.selectLot(currentJobId(lot)) : openHistory(lot.id)),
      }));
  return { past: alertsOf(true), near: alertsOf(false) };
}

function unwatchedTests({ shop, now, live }: PlanView): Alert[] {
  const { unwatched } = testsDue(shop, now);
  const title = `${counted(unwatched, 'lot is', 'lots are')} near or past the test-by time`;
  const detail = 'Mark lots tested, and each that is due is listed here.';
  return live && unwatched > 0 ? [{ title, detail, tone: 'neutral', show: () => lotFilter.show('untested') }] : [];
}

const byDue = (lots: readonly SheetLot[]): SheetLot[] =>
  lots.toSorted((a, b) => (a.dueAt ?? Infinity) - (b.dueAt ?? Infinity) || 0);

/** All that needs a person, the most pressing first. A lot stands once, under its first claim to attention. */
export function attentionItems(view: PlanView): AttentionItem[] {
  const { sheet, timeliness } = view;
  const waiting = sheet.batches.flatMap(({ state, lots }) => (state === 'planned' ? lots : []));
  const ahead = sheet.batches.flatMap(({ state, lots }) => (state === 'planned' || state === 'running' ? lots : []));
  const lots = new Map<string, AttentionItem>();
  for (const { id, lot, recipe } of [
    ...sheet.unplaced,
    ...byDue(sheet.sendsOut ? [] : sheet.deferred),
    ...byDue(ahead.filter(({ id }) => timeliness.get(id) === 'late')),
    ...byDue(ahead.filter(({ id }) => timeliness.get(id) === 'at-risk')),
    ...byDue(sheet.deferred),
    ...waiting.filter(({ isHot }) => isHot),
  ]) {
    if (!lots.has(lot)) lots.set(lot, { lot: id, recipe });
  }
  for (const lot of view.shop.lots) {
    if (statusOf(lot) === 'held' && lot.holds && !lots.has(lot.id)) lots.set(lot.id, { lot: lot.id });
  }
  const tests = dueTests(view);
  return [
    ...(view.live ? [...recordAlerts(), ...dataAlerts()] : []),
    ...overdueUnloads(view),
    ...tests.past,
    ...tests.near,
    ...lots.values(),
    ...unwatchedTests(view),
  ];
}
