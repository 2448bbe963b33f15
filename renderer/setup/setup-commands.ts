import type { ShopLot } from '../../core/shop/floor/lot.js';
import { lotFilter, type StatusFilter } from '../lots/lot-filter.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { notices } from '../state/notices.svelte.js';
import DevicesDialog from './devices-dialog.svelte';

/** Asks what the plant lacks for these lots. Those that name no device are mended under `filter` on the Lots screen. */
export async function fillInDevices(lots: readonly ShopLot[], filter: StatusFilter = 'attention'): Promise<void> {
  if (lots.some(({ device }) => device !== undefined)) return dialogs.open(DevicesDialog, {});
  lotFilter.show(filter);
  notices.inform('These lots name no device, so fill in their own cells.');
}
