import { counted, duration, figure } from '../../shop/common/format.js';
import type { BatchedLot, SheetBatch } from '../../shop/release/sheet.js';
import { barcode } from './barcode.js';
import { markup, type Content, type Markup } from './markup.js';
import { pageHeading, type PrintedPlan } from './page.js';

const fact = (name: string, value: Content, remark?: Content): Markup =>
  markup`<div><dt>${name}</dt><dd>${value}</dd><dd class="remark">${remark}</dd></div>`;

function boardsNeeded({ lots }: SheetBatch): string {
  const counts = new Map<string, number>();
  for (const { boardType, boards } of lots)
    if (boardType !== undefined) counts.set(boardType, (counts.get(boardType) ?? 0) + boards);
  return [...counts].map(([type, count]) => `${count} × ${type}`).join(', ');
}

function lotRows({ lots }: SheetBatch, { format }: PrintedPlan): Markup[] {
  let taken = 0;
  return lots.map((lot: BatchedLot) => {
    const slots = lot.boards > 1 ? `${taken + 1}–${taken + lot.boards}` : taken + 1;
    taken += lot.boards;
    return markup`<tr>
      <td><span class="tick"></span></td><td class="lot">${lot.id}</td><td class="code">${barcode(lot.id)}</td>
      <td class="name">${lot.device}</td><td class="number">${lot.quantity !== undefined && figure(lot.quantity)}</td>
      <td class="number">${lot.boards}</td><td class="name">${lot.boardType}</td><td class="nowrap">${slots}</td>
      <td class="number">${duration(lot.minutes)}</td><td class="nowrap">${format.dayTime(lot.testByAt)}</td>
    </tr>`;
  });
}

const signOff = (event: string, time?: string, initials?: string): Markup =>
  markup`<div><dt>${event}: date and time</dt><dd>${time}</dd></div><div><dt>By</dt><dd>${initials}</dd></div><div><dt>Checked by</dt></div>`;

/** The sheet that hangs on the oven's door for one batch. */
export function loadSheet(batch: SheetBatch, plan: PrintedPlan): Markup {
  const { format } = plan;
  const { name, oven, recipe, lots, loadAt, endAt, crewAt, latestUnloadAt, changeoverMinutes, run } = batch;
  const { temperatureC, note } = plan.recipes.get(recipe) ?? {};
  const setting = [temperatureC !== undefined && `${temperatureC} °C`, note].filter(Boolean).join(' · ');
  return markup`<section class="load-sheet">
    ${pageHeading(plan, `${oven} · ${name}`, `Load sheet · ${counted(lots.length, 'lot')} · burn-in ${duration(batch.burnInMinutes)}`)}
    <dl class="facts">
      ${fact('Recipe', recipe || 'None', setting)}
      ${fact('Slots', `${batch.slots} of ${batch.capacity}`, boardsNeeded(batch))}
      ${fact('Load', format.full(loadAt), changeoverMinutes > 0 && `After a changeover of ${duration(changeoverMinutes)}`)}
      ${fact('Earliest unload', format.full(endAt), crewAt > endAt && `No crew until ${format.dayTime(crewAt)}`)}
      ${fact('Latest unload', latestUnloadAt === undefined ? 'No limit' : format.full(latestUnloadAt))}
    </dl>
    <dl class="sign-off">${signOff('Loaded', run && format.full(run.loadedAt), run?.loadedBy)}${signOff('Unloaded')}</dl>
    <table>
      <thead><tr><th></th><th colspan="2">Lots of ${oven} · ${name}</th><th>Device</th><th class="number">Quantity</th>
      <th class="number">Boards</th><th>Board type</th><th>Slots</th><th class="number">Needs</th><th>Test by</th></tr></thead>
      <tbody>${lotRows(batch, plan)}</tbody>
    </table>
  </section>`;
}
