import type { ShopLot } from '../../../core/shop/orders/lot-data.js';
import { diffWorkspaces } from '../../../core/shop/workspace/patch.js';
import type { Run, Workspace } from '../../../core/shop/workspace/workspace.js';
import type { Store } from '../../../electron/store/store.js';
import { NOW } from './folders.js';

export const lot = (id: string, more: Partial<ShopLot> = {}): ShopLot => ({
  id,
  stage: 'waiting',
  origin: 'hand',
  minutes: 60,
  ...more,
});

export const run = (id: string, endedAt?: number): Run => ({
  id,
  name: 'R1-B1',
  oven: 'A',
  recipe: '',
  lots: [{ id: `lot of ${id}`, boards: 1, minutes: 60 }],
  state: endedAt === undefined ? 'running' : 'unloaded',
  loadedAt: 0,
  loadedBy: 'AB',
  dueOutAt: 0,
  ...(endedAt !== undefined && { endedAt }),
});

export const load = (store: Store, now = NOW) => store.load(now, 'UTC');

export const stepBetween = (before: Workspace, after: Workspace, label = 'Change') => ({
  label,
  forward: diffWorkspaces(before, after),
  backward: diffWorkspaces(after, before),
});

/** Replaces parts of the stored workspace, as one step. */
export function save(store: Store, change: Partial<Workspace>, label?: string) {
  const before = load(store);
  store.commit(before, stepBetween(before, { ...before, ...change }, label));
}

export const lotIds = (store: Store, now?: number) => load(store, now).lots.map(({ id }) => id);
