import type { ShopLot } from '../../core/shop/floor/lot.js';
import { notices, type Notice } from '../state/notices.svelte.js';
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

let refusal: Notice | undefined;

export function refuseScan(message: string): void {
  sound('alarm');
  notices.show((refusal = { tone: 'error', message }));
}

/** The message on one scan must not be taken for the answer to the next. Any other message stays. */
export function forgetRefusal(): void {
  if (notices.current === refusal) notices.close();
}
