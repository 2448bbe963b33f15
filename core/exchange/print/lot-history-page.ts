import { duration, figure, Format } from '../../shop/common/format.js';
import { describeLine, type HistoryLine, type LotHistory } from '../../shop/floor/history.js';
import { jobsIn } from '../../shop/floor/jobs.js';
import { statusOf, whyHeld, type LotStatus } from '../../shop/floor/lot.js';
import { testWindowsOf } from '../../shop/floor/test-window.js';
import { lotResolver } from '../../shop/orders/resolve-lot.js';
import type { Plant } from '../../shop/plant/plant.js';
import { describeVoiding, signatureOf } from '../../shop/record/words.js';
import type { Instant } from '../../shop/time/instant.js';
import { barcode } from './barcode.js';
import { markup, type Markup } from './markup.js';
import { fact, heading, printedDocument } from './page.js';
import type { Paper } from './settings.js';

const STATUS_WORDS: Record<LotStatus, string> = {
  waiting: 'Waiting',
  held: 'On hold',
  running: 'In the oven',
  done: 'Burn-in done',
  split: 'Split',
  scrapped: 'Scrapped',
  'sent-out': 'Sent out',
};

function row({ entry, voidedBy, servedMinutes, step }: HistoryLine, format: Format): Markup {
  const what = describeLine({ entry, step }, format);
  return markup`<tr>
    <td class="nowrap">${format.full(entry.at)}</td>
    <td class="prose">${voidedBy ? markup`<s>${what}</s>` : what}<p class="remark">${entry.reason}</p>
      <p class="remark">${voidedBy && describeVoiding(voidedBy, format)}</p></td>
    <td class="number">${servedMinutes !== undefined && duration(servedMinutes)}</td>
    <td class="nowrap">${signatureOf(entry)}</td><td class="nowrap">${format.full(entry.enteredAt)}</td>
  </tr>`;
}

/** All that the record has of a lot, with what was struck out. */
export function lotHistoryPage(
  { lot, parts, lines }: LotHistory,
  { plant, now, paper }: { plant: Plant; now: Instant; paper: Paper },
): string {
  const format = new Format(plant);
  const resolve = lotResolver(plant);
  const needs = jobsIn([lot])
    .map(resolve)
    .flatMap((resolution) => (resolution.ok ? resolution.lot : []));
  const asOf = `as of ${format.full(now)}`;
  const testByAt =
    lot.stage === 'done' && lot.finishedAt !== undefined ? lot.finishedAt + testWindowsOf(plant)(lot) : undefined;
  const isTestedLate = (lot.testedAt ?? -Infinity) > (testByAt ?? Infinity);
  const remarks = [
    lot.held && `On hold: ${whyHeld(lot)}.`,
    lot.splitFrom !== undefined && `Part of ${lot.splitFrom}.`,
    parts.length > 0 &&
      `Split into ${parts.map((part) => `${part.id} (${STATUS_WORDS[statusOf(part)].toLowerCase()})`).join(', ')}.`,
    lot.note,
  ];
  const stamp = STATUS_WORDS[statusOf(lot)] + (lot.signedShort ? ' · SIGNED SHORT' : '');
  return printedDocument(
    [plant.name, `Lot ${lot.id}`, asOf].filter(Boolean).join(' · '),
    paper,
    markup`<section>
      ${heading(plant, { title: `Lot ${lot.id}`, subtitle: `History, ${asOf}`, stamp, code: markup`<div class="sheet-code">${barcode(lot.id)}</div>` })}
      <dl class="facts">
        ${fact('Device', lot.device ?? 'Not given', lot.quantity !== undefined && `${figure(lot.quantity)} units`)}
        ${fact(
          'Needs',
          needs.map(({ needMinutes }) => duration(needMinutes)).join(', then ') || 'Not given',
          needs
            .map(({ recipe }) => recipe)
            .filter(Boolean)
            .join(', then '),
        )}
        ${fact('Served at temperature', lot.servedMinutes ? duration(lot.servedMinutes) : 'None on record', lot.stage === 'running' && `Without ${lot.run}, which has not ended`)}
        ${fact('Due', lot.dueAt === undefined ? 'No date' : format.full(lot.dueAt))}
        ${fact('Tested', lot.testedAt === undefined ? 'Not on record' : format.full(lot.testedAt), testByAt !== undefined && `${isTestedLate ? 'LATE: due' : 'Due'} by ${format.full(testByAt)}`)}
      </dl>
      <p class="prose">${remarks.filter(Boolean).join(' ')}</p>
      <table>
        <thead><tr><th>When</th><th>What</th><th class="number">At temperature</th><th>By</th><th>Entered</th></tr></thead>
        <tbody>${lines.length > 0 ? lines.map((line) => row(line, format)) : markup`<tr><td colspan="5">Nothing has happened to it yet.</td></tr>`}</tbody>
      </table>
    </section>`,
  );
}
