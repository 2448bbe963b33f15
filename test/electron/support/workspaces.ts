import type { Order, OrderData } from '../../../core/shop/orders/order.js';
import { additionsBetween, editBetween } from '../../../core/shop/workspace/patch.js';
import type { Workspace } from '../../../core/shop/workspace/workspace.js';
import type { Store } from '../../../electron/store/store.js';

export const lot = (id: string, more: OrderData = {}): Order => ({
  id,
  origin: 'hand',
  listed: { minutes: 60, ...more },
});

export const load = (store: Store) => store.load('UTC');

/** Replaces parts of the stored workspace, as one step. */
export function save(store: Store, change: Partial<Workspace>, label = 'Change') {
  const before = load(store);
  const after = { ...before, ...change };
  const forward = editBetween(before, after);
  const patch = { ...forward, ...additionsBetween(before, after), ...(change.release && { release: change.release }) };
  store.commit(before, patch, { label, forward, backward: editBetween(after, before) });
}

export const lotIds = (store: Store) => load(store).orders.map(({ id }) => id);
