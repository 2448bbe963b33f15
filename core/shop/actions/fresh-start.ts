import { InputError } from '../../model/input-error.js';
import { idsOf, patchRows } from '../common/rows.js';
import { exampleFloor } from '../example/floor.js';
import { EXAMPLE_NAME } from '../example/plant.js';
import { wholeLotOf } from '../orders/order.js';
import { entriesAbout, voiding } from '../record/entry.js';
import { replayOf } from '../record/replay.js';
import { isInOven } from '../record/run.js';
import { standingEntries } from '../record/standing.js';
import type { Instant } from '../time/instant.js';
import { appended } from '../workspace/recording.js';
import { emptyWorkspace, type Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import type { Step } from './step.js';

/** Nothing ever happened to the example's generated lots, so what was recorded of them is struck out. */
function withoutExample(workspace: Workspace, by: string, now: Instant): Workspace {
  if (workspace.plant.name !== EXAMPLE_NAME) return workspace;
  const orders = new Map(workspace.orders.map((order) => [order.id, order]));
  const generated = new Set(idsOf(exampleFloor(now, 'UTC').orders));
  const isGenerated = (id: string): boolean => generated.has(wholeLotOf(orders, id));
  const voids = entriesAbout(standingEntries(workspace.record), isGenerated).map((entry) => voiding(entry, now));
  const rest = patchRows(workspace.orders, { remove: [...orders.keys()].filter(isGenerated) });
  return appended({ ...workspace, orders: rest }, voids, by, now);
}

/** No plant, no lots and no plan. Real lots keep their record, and what was released stays released. */
function cleared(given: Workspace, by: string, now: Instant): Workspace {
  const { plan: _plan, ...workspace } = withoutExample(given, by, now);
  const running = replayOf(workspace.record).runs.find(isInOven);
  if (running) throw new InputError(`${running.oven} is running ${running.id}. Unload or abort that first.`);
  return {
    ...workspace,
    plant: emptyWorkspace(workspace.plant.timeZone).plant,
    orders: workspace.orders.map((order) => (order.removedAt === undefined ? { ...order, removedAt: now } : order)),
  };
}

export const clearAll = (workspace: Workspace, { initials = '' }: ActionOf<'clear-all'>, now: Instant): Step => ({
  workspace: cleared(workspace, initials, now),
  label: 'Clear the plant and lots',
});

export function loadExample(given: Workspace, _: ActionOf<'load-example'>, now: Instant): Step {
  const workspace = cleared(given, '', now);
  const { plant, orders, record } = exampleFloor(now, given.plant.timeZone);
  const filled = { ...workspace, plant, orders: patchRows(workspace.orders, { put: orders }) };
  return { workspace: appended(filled, record, '', now), label: 'Load the example' };
}
