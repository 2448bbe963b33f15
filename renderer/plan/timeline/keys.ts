import type { SheetBatch } from '../../../core/shop/release/sheet.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { app } from '../../state/app.svelte.js';
import { moveBatch, togglePin } from '../batch-commands.js';
import type { PlanView } from '../plan-view.svelte.js';
import type { Viewport } from './viewport.svelte.js';

type Direction = readonly [later: number, down: number];

const ARROWS: Readonly<Record<string, Direction>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function neighbour(view: PlanView, batch: SheetBatch, [later, down]: Direction): SheetBatch | undefined {
  const queue = view.queues.get(batch.oven) ?? [];
  if (later !== 0) return queue[queue.indexOf(batch) + later];
  const { ovens } = view.sheet;
  const distance = ({ loadAt }: SheetBatch): number => Math.abs(loadAt - batch.loadAt);
  for (let at = ovens.findIndex(({ id }) => id === batch.oven) + down; ovens[at]; at += down) {
    const [nearest] = view.queues.get(ovens[at]!.id)?.toSorted((a, b) => distance(a) - distance(b)) ?? [];
    if (nearest) return nearest;
  }
  return undefined;
}

/** A move to a later time or another oven takes the first legal time. A move to an earlier one is exact. */
function nudge(view: PlanView, batch: SheetBatch, [later, down]: Direction): void {
  const { ovens } = view.sheet;
  const oven = ovens[ovens.findIndex(({ id }) => id === batch.oven) + down]?.id;
  if (oven === undefined) return;
  const at = batch.loadAt + later * HOUR_MS;
  void app.actAndTell({
    type: 'override',
    override: { kind: 'move-batch', batchOf: batch.lots[0]!.id, oven, at, orLater: later >= 0 },
  });
}

/** Says whether the key was one of the timeline's. */
export function handleKey(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  view: PlanView,
  viewport: Viewport,
): boolean {
  if (ctrlKey || metaKey) return false;
  const batch = view.selectedBatch;
  const movable = view.live && batch?.state === 'planned' ? batch : undefined;
  const arrow = ARROWS[key];
  if (arrow && altKey) {
    if (movable) nudge(view, movable, arrow);
  } else if (arrow) {
    const next = batch ? neighbour(view, batch, arrow) : view.sheet.batches[0];
    if (next) view.selectBatch(next);
  } else if (key === '+' || key === '=') viewport.zoom(1.5);
  else if (key === '-') viewport.zoom(1 / 1.5);
  else if (key === 'Escape') view.selection = undefined;
  else if (key.toLowerCase() === 'p' && movable) void togglePin(movable);
  else if (key.toLowerCase() === 'm' && movable) void moveBatch(view, movable);
  else return false;
  return true;
}
