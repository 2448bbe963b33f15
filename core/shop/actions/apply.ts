import { lotNamedIn } from '../floor/jobs.js';
import type { Instant } from '../time/instant.js';
import type { Reach } from '../workspace/archive.js';
import { withIdsKept, type Workspace } from '../workspace/workspace.js';
import type { Action, ActionOf } from './action.js';
import { correct, settle, strikeOut } from './corrections.js';
import { clearAll, loadExample } from './fresh-start.js';
import { splitLargeLots } from './large-lots.js';
import { addToRun, load } from './load-actions.js';
import { burnAgain, hold, letGo, markTested, scrap, sendOut, signForShortfall } from './lot-entries.js';
import { addLot, editLots, removeLots } from './order-actions.js';
import { applyOverride, freeLots, pin } from './plan-actions.js';
import { editPlant, ovenDown, ovenUp } from './plant-actions.js';
import { rename } from './rename.js';
import { abort, extend, takeOut, unload } from './run-actions.js';
import { joinLot, splitLot } from './split-lot.js';
import type { Step } from './step.js';

type Handler<Type extends Action['type']> = (workspace: Workspace, action: ActionOf<Type>, now: Instant) => Step;

const HANDLERS: { readonly [Type in Action['type']]: Handler<Type> } = {
  'edit-plant': editPlant,
  rename,
  'oven-down': ovenDown,
  'oven-up': ovenUp,
  'add-lot': addLot,
  'edit-lots': editLots,
  'remove-lots': removeLots,
  'split-lot': splitLot,
  'split-large-lots': splitLargeLots,
  'join-lot': joinLot,
  hold,
  'let-go': letGo,
  'mark-tested': markTested,
  'send-out': sendOut,
  scrap,
  'burn-again': burnAgain,
  'sign-for-shortfall': signForShortfall,
  load,
  'add-to-run': addToRun,
  'take-out': takeOut,
  unload,
  extend,
  abort,
  correct,
  'strike-out': strikeOut,
  settle,
  override: applyOverride,
  pin,
  'free-lots': freeLots,
  'load-example': loadExample,
  'clear-all': clearAll,
};

/** Does what the operator asked, or throws an InputError that says why not. The given workspace never changes. */
export function applyAction(workspace: Workspace, action: Action, now: Instant): Step {
  const step = (HANDLERS[action.type] as Handler<Action['type']>)(workspace, action, now);
  return step.workspace.record === workspace.record ? step : { ...step, workspace: withIdsKept(step.workspace, now) };
}

export const withActions = (workspace: Workspace, actions: readonly Action[], now: Instant): Workspace =>
  actions.reduce((sofar, action) => applyAction(sofar, action, now).workspace, workspace);

/** What the action names, and so has to be fetched first if it is archived. */
export const namedBy = (action: Action): Reach => ({
  lots:
    'ids' in action ? [...new Set([...action.ids, ...action.ids.map(lotNamedIn)])] : 'id' in action ? [action.id] : [],
  runs: 'run' in action ? [action.run] : [],
  entries: 'entry' in action ? [action.entry] : [],
});
