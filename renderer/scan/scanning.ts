import { tick } from 'svelte';
import { idsOf } from '../../core/shop/common/rows.js';
import { everyLot } from '../../core/shop/floor/floor-now.js';
import type { ShopLot } from '../../core/shop/floor/lot.js';
import { lotLabelled } from '../../core/shop/release/scan.js';
import { readSheetCode, type SheetCode } from '../../core/shop/release/sheet-code.js';
import { sheetOf } from '../../core/shop/release/to-sheet.js';
import { openHistory } from '../record/open-history.js';
import { app } from '../state/app.svelte.js';
import { request } from '../state/bridge.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import { forgetRefusal, lotScans, refuseScan } from './lot-scans.js';
import SheetDialog from './sheet-dialog.svelte';
import { sound } from './sounds.js';
import type { ScanTaker } from './wedge.js';

const knownLot = (label: string): ShopLot | undefined => lotLabelled(everyLot(app.workspace), label);

const archivedLot = (label: string): Promise<ShopLot | undefined> =>
  request('lots:history', label).then(
    ({ lot }) => lot,
    () => undefined,
  );

async function printedLots({ batch, revision }: SheetCode): Promise<string[] | undefined> {
  const stored = revision && (await request('revision:open', revision).catch(() => undefined));
  const printed = stored && sheetOf(stored.shop, stored.at).batches.find(({ name }) => name === batch);
  return printed ? idsOf(printed.lots) : undefined;
}

/** A scan takes the place of a dialog that only shows something, but never of one with work in it. */
function isInTheWay(): boolean {
  const isBusy = document.querySelector(dialogs.current ? '[role=dialog] form' : '[role=dialog]') !== null;
  if (isBusy) refuseScan('The scan was not taken. Finish or close this dialog, and scan again.');
  return isBusy;
}

let shownSheet: string | undefined;

async function openSheet(code: SheetCode): Promise<void> {
  const key = JSON.stringify(code);
  // Scanning it again must not lose the ticks.
  if (dialogs.current?.component === SheetDialog && shownSheet === key) return;
  const printed = await printedLots(code);
  if (isInTheWay()) return;
  shownSheet = key;
  void dialogs.open(SheetDialog, { code, printed });
}

async function take(label: string): Promise<void> {
  forgetRefusal();
  const code = knownLot(label) ? undefined : readSheetCode(label);
  if (code) return openSheet(code);
  const lot = knownLot(label) ?? (await archivedLot(label));
  const { taker } = lotScans;
  if (!lot) return (taker?.refuse ?? refuseScan)(`Ovenbird knows no lot or load sheet "${label}".`);
  if (taker) return taker.take(lot);
  if (isInTheWay()) return;
  sound(lot.held || lot.isScrapped ? 'alarm' : 'good');
  void openHistory(lot.id);
}

let queue = Promise.resolve();

/** A sheet opens its batch. A lot goes to the dialog that waits for lots, or else shows its history. */
export const scanning: ScanTaker = {
  isAwaited: () => lotScans.taker !== undefined,
  knows: (label) => lotScans.taker !== undefined || (knownLot(label) ?? readSheetCode(label)) !== undefined,
  take(label) {
    // In turn, so that a lot that is scanned just after its sheet finds that open.
    queue = queue.then(() => take(label)).then(tick, (error) => notices.fail(error));
  },
};
