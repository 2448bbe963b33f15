import { counted, duration } from '../../shop/common/format.js';
import { isLateLeftOut } from '../../shop/release/compare.js';
import type { SheetBatch, SheetLot } from '../../shop/release/sheet.js';
import { MINUTE_MS, tickOf, type Instant } from '../../shop/time/instant.js';
import { headline } from '../export/headline.js';
import { markup, type Markup } from './markup.js';
import { lotFlags, pageHeading, recipeChip, type PrintedPlan } from './page.js';

/** At one instant, an oven is emptied before it is set up and filled. */
const TASKS = ['Unload', 'Change over', 'Load'] as const;

interface Task {
  readonly what: (typeof TASKS)[number];
  readonly at: Instant;
  readonly batch: SheetBatch;
}

function tasksOf(batch: SheetBatch): Task[] {
  const unload: Task = { what: 'Unload', at: batch.crewAt, batch };
  if (batch.state !== 'planned') return batch.state === 'running' ? [unload] : [];
  const changeover: Task = { what: 'Change over', at: batch.loadAt - batch.changeoverMinutes * MINUTE_MS, batch };
  return [...(batch.changeoverMinutes > 0 ? [changeover] : []), { what: 'Load', at: batch.loadAt, batch }, unload];
}

function remarkOn({ what, batch }: Task, { format }: PrintedPlan): string {
  if (what === 'Change over') return `Takes ${duration(batch.changeoverMinutes)}`;
  if (what === 'Load') return `Out ${duration(tickOf(batch.loadAt, batch.endAt))} after the real load`;
  const ended = batch.crewAt > batch.endAt && `Ends ${format.dayTime(batch.endAt)}`;
  const latest = batch.latestUnloadAt !== undefined && `No later than ${format.dayTime(batch.latestUnloadAt)}`;
  const planned = !batch.run && `If loaded ${format.dayTime(batch.loadAt)}`;
  return [planned, ended, latest].filter(Boolean).join('. ');
}

function taskRow(task: Task, plan: PrintedPlan): Markup {
  const { what, at, batch } = task;
  const lots =
    what === 'Change over'
      ? []
      : batch.lots.map(
          (lot, index) => markup`${index > 0 && ', '}<span class="id">${lot.lot}${lotFlags(plan, lot)}</span>`,
        );
  return markup`<tr>
    <td class="nowrap"><strong>${plan.format.dayTime(at)}</strong>${at < plan.now - MINUTE_MS && markup`<br>overdue`}</td>
    <td class="nowrap"><strong>${what}</strong></td>
    <td class="name">${batch.oven}</td><td class="nowrap">${batch.name}</td><td class="name">${recipeChip(plan, batch.recipe)}</td>
    <td class="number">${what !== 'Change over' && `${batch.slots}/${batch.capacity}`}</td>
    <td>${lots}</td><td class="remark">${remarkOn(task, plan)}</td><td class="blank"></td><td class="blank"></td>
  </tr>`;
}

function leftOut(plan: PrintedPlan): Markup | false {
  const { sheet, reasons, format } = plan;
  const row =
    (status: string, stays = true) =>
    (lot: SheetLot): Markup => markup`<tr>
    <td class="name"><strong>${lot.lot}</strong>${lotFlags(plan, lot)}</td><td>${status}${stays && isLateLeftOut(sheet, lot) && markup`, <strong>late</strong>`}</td><td class="name">${lot.device}</td>
    <td class="nowrap">${lot.dueAt !== undefined && format.dayTime(lot.dueAt)}</td><td>${reasons.get(lot.id)}</td>
  </tr>`;
  const rows = [
    ...sheet.unplaced.map(row('Unplaced')),
    ...sheet.deferred.map(row(sheet.sendsOut ? 'To send out' : 'Postponed', !sheet.sendsOut)),
  ];
  return (
    rows.length > 0 &&
    markup`<h2>Not in this plan: ${counted(rows.length, 'lot')}</h2>
    <table><thead><tr><th>Lot</th><th>Status</th><th>Device</th><th>Due</th><th>Why</th></tr></thead><tbody>${rows}</tbody></table>`
  );
}

/** What the crew does in this shift, in order, with anything overdue first. */
export function dispatchList(plan: PrintedPlan): Markup {
  const { sheet, shift, format } = plan;
  const tasks = sheet.batches
    .flatMap(tasksOf)
    .sort((a, b) => a.at - b.at || TASKS.indexOf(a.what) - TASKS.indexOf(b.what));
  const due = tasks.filter(({ at }) => at < shift.to);
  const next = tasks[due.length];
  const period = `${shift.name && `${shift.name}: `}${format.full(shift.from)} to ${format.dayTime(shift.to)}`;
  return markup`<section>
    ${pageHeading(plan, 'Dispatch list', period)}
    ${
      due.length === 0
        ? markup`<p class="lead">Nothing is to be loaded or unloaded in this shift.</p>`
        : markup`<table>
      <thead><tr><th>When</th><th>Do</th><th>Oven</th><th>Batch</th><th>Recipe</th><th class="number">Slots</th><th>Lots</th>
      <th>Note</th><th>Actual time</th><th>Initials</th></tr></thead>
      <tbody>${due.map((task) => taskRow(task, plan))}</tbody>
    </table>`
    }
    <p class="lead">
      ${next && `After this shift: ${next.what.toLowerCase()} ${next.batch.oven}, ${format.dayTime(next.at)}.`}
      The whole plan: ${headline(sheet, format)[0]}
    </p>
    ${leftOut(plan)}
  </section>`;
}
