import { counted, duration, figure } from '../../shop/common/format.js';
import { ON_TIME_MS } from '../../shop/planning/staleness.js';
import { sheetCode } from '../../shop/release/sheet-code.js';
import type { BatchedLot, SheetBatch } from '../../shop/release/sheet.js';
import { barcode } from './barcode.js';
import { markup, type Content, type Markup } from './markup.js';
import { fact, lotFlags, pageHeading, recipeChip, type PrintedPlan } from './page.js';
import { unloadSum } from './unload-sum.js';

function boardsNeeded({ lots }: SheetBatch): string {
  const counts = new Map<string, number>();
  for (const { boardType, boards } of lots)
    if (boardType !== undefined) counts.set(boardType, (counts.get(boardType) ?? 0) + boards);
  return [...counts].map(([type, count]) => `${count} × ${type}`).join(', ');
}

/** Why a lot that has been in an oven before needs the hours that it does. */
function hoursBefore({ id }: BatchedLot, { lots }: PrintedPlan): string {
  const { servedMinutes = 0, creditedMinutes = 0, needMinutes, againAfter } = lots.get(id) ?? {};
  if (creditedMinutes > 0)
    return `Resumed: ${duration(creditedMinutes)}${needMinutes ? ` of ${duration(needMinutes)}` : ''} served`;
  if (againAfter !== undefined) return `Burned again${servedMinutes > 0 ? `, after ${duration(servedMinutes)}` : ''}`;
  return servedMinutes > 0 ? `Starts again, after ${duration(servedMinutes)}` : '';
}

function lotRows({ lots }: SheetBatch, plan: PrintedPlan): Markup[] {
  const { format } = plan;
  let taken = 0;
  return lots.map((lot: BatchedLot) => {
    const slots = lot.boards > 1 ? `${taken + 1}–${taken + lot.boards}` : taken + 1;
    taken += lot.boards;
    return markup`<tr>
      <td><span class="tick"></span></td><td class="lot">${lot.lot}${lotFlags(plan, lot)}<p class="remark">${hoursBefore(lot, plan)}</p></td><td class="code">${barcode(lot.lot)}</td>
      <td class="name">${lot.device}</td><td class="number">${lot.quantity !== undefined && figure(lot.quantity)}</td>
      <td class="number">${lot.boards}</td><td class="name">${lot.boardType}</td><td class="nowrap">${slots}</td>
      <td class="number">${duration(lot.minutes)}</td><td class="nowrap">${format.dayTime(lot.testByAt)}</td>
    </tr>`;
  });
}

const signOff = (event: string, time?: string, initials?: string): Markup =>
  markup`<div><dt>${event}: date and time</dt><dd>${time}</dd></div><div><dt>By</dt><dd>${initials}</dd></div><div><dt>Checked by</dt></div>`;

/** A time that follows from a planned load is right only for that load, so it says which, and gives way once that is past. */
function times(batch: SheetBatch, { format, now }: PrintedPlan): Markup {
  const { loadAt, endAt, crewAt, latestUnloadAt, changeoverMinutes, run } = batch;
  const isOverdue = !run && now - loadAt > ON_TIME_MS;
  const unload = (name: string, at: number, remark?: Content): Markup =>
    isOverdue
      ? fact(name, 'Work it out below')
      : fact(run ? name : `${name}, if loaded as planned`, format.full(at), remark);
  const before = [
    isOverdue && 'Overdue',
    changeoverMinutes > 0 && `After a changeover of ${duration(changeoverMinutes)}`,
  ];
  return markup`${fact(run ? 'Loaded' : 'Planned load', format.full(loadAt), before.filter(Boolean).join('. '))}
    ${unload('Earliest unload', endAt, crewAt > endAt && `No crew until ${format.dayTime(crewAt)}${batch.staysHot ? ', and the oven stays hot' : ''}`)}
    ${latestUnloadAt === undefined ? fact('Latest unload', 'No limit') : unload('Latest unload', latestUnloadAt)}`;
}

/** The sheet that hangs on the oven's door for one batch. */
export function loadSheet(batch: SheetBatch, plan: PrintedPlan): Markup {
  const { format } = plan;
  const { name, oven, recipe, lots, run } = batch;
  const code = sheetCode({ batch: name, revision: plan.sheet.revision });
  const { temperatureC, note } = plan.recipes.get(recipe) ?? {};
  const setting = [temperatureC !== undefined && `${temperatureC} °C`, note].filter(Boolean).join(' · ');
  return markup`<section class="load-sheet">
    ${pageHeading(plan, `${oven} · ${name}`, `Load sheet · ${counted(lots.length, 'lot')} · burn-in ${duration(batch.burnInMinutes)}`, markup`<div class="sheet-code">${barcode(code)}${code}</div>`)}
    <dl class="facts">
      ${fact('Recipe', recipeChip(plan, recipe) || 'None', setting)}
      ${fact('Slots', `${batch.slots} of ${batch.capacity}`, boardsNeeded(batch))}
      ${times(batch, plan)}
    </dl>
    ${!run && unloadSum(batch, plan)}
    <dl class="sign-off">${signOff('Loaded', run && format.full(run.loadedAt), run?.loadedBy)}${signOff('Unloaded')}</dl>
    <table>
      <thead><tr><th></th><th colspan="2">Lots of ${oven} · ${name}</th><th>Device</th><th class="number">Quantity</th>
      <th class="number">Boards</th><th>Board type</th><th>Slots</th><th class="number">Needs</th><th>Test by</th></tr></thead>
      <tbody>${lotRows(batch, plan)}</tbody>
    </table>
  </section>`;
}
