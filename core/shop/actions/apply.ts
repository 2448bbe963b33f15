import { exampleFloor } from '../example/floor.js';
import type { Instant } from '../time/instant.js';
import { emptyWorkspace, type Workspace } from '../workspace/workspace.js';
import type { Action, ActionOf } from './action.js';
import { abort, correctRun, extend, load, unload } from './actuals.js';
import { addLot, editLots, freeLots, removeLots, runLotsAgain } from './lot-actions.js';
import { applyOverride, pin } from './plan-actions.js';
import { editPlant, ovenDown, ovenUp } from './plant-actions.js';
import { rename } from './rename.js';
import { splitLot } from './split-lot.js';
import type { Step } from './step.js';

type Handler<Type extends Action['type']> = (workspace: Workspace, action: ActionOf<Type>, now: Instant) => Step;

/** What was released stays on record, whatever replaces the working data. */
const replaced = ({ release }: Workspace, fresh: Workspace, label: string): Step => ({
  workspace: { ...fresh, ...(release && { release }) },
  label,
});

const HANDLERS: { readonly [Type in Action['type']]: Handler<Type> } = {
  'edit-plant': editPlant,
  rename,
  'oven-down': ovenDown,
  'oven-up': ovenUp,
  'add-lot': addLot,
  'edit-lots': editLots,
  'remove-lots': removeLots,
  'split-lot': splitLot,
  'run-lots-again': runLotsAgain,
  load,
  unload,
  extend,
  abort,
  'correct-run': correctRun,
  override: applyOverride,
  pin,
  'free-lots': freeLots,
  'load-example': (workspace, _, now) =>
    replaced(workspace, exampleFloor(now, workspace.plant.timeZone), 'Load the example'),
  'clear-all': (workspace) => replaced(workspace, emptyWorkspace(workspace.plant.timeZone), 'Clear the plant and lots'),
};

/** Does what the operator asked, or throws an InputError that says why not. The given workspace never changes. */
export function applyAction(workspace: Workspace, action: Action, now: Instant): Step {
  return (HANDLERS[action.type] as Handler<Action['type']>)(workspace, action, now);
}

export const withActions = (workspace: Workspace, actions: readonly Action[], now: Instant): Workspace =>
  actions.reduce((sofar, action) => applyAction(sofar, action, now).workspace, workspace);
