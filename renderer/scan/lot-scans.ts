import type { ShopLot } from '../../core/shop/floor/lot.js';
import { notices } from '../state/notices.svelte.js';
import { sound } from './sounds.js';

export interface LotScanTaker {
  take(lot: ShopLot): void;
  /** For a label that names no lot. Without it, a message says so. */
  refuse?(message: string): void;
}

/** The dialog that takes scanned lots while it is open. */
export const lotScans: { taker?: LotScanTaker } = {};

/** Returns the function that stops taking them, so it can be an `$effect`'s whole body. */
export function takeLotScans(taker: LotScanTaker): () => void {
  lotScans.taker = taker;
  return () => {
    if (lotScans.taker === taker) lotScans.taker = undefined;
  };
}

export function refuseScan(message: string): void {
  sound('alarm');
  notices.fail(message);
}
