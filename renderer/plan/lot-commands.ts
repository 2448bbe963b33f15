import { CirclePlay, Move, Pause, Split, SkipForward, Undo2 } from '../ui/icons.js';
import { obstacleOf } from '../../core/shop/planning/advice/reasons.js';
import SplitDialog from '../lots/split-dialog.svelte';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import type { Command } from '../ui/command.js';
import MoveLotDialog from './dialogs/move-lot-dialog.svelte';
import { runAnyway } from './plan-commands.js';
import type { PlanView } from './plan-view.svelte.js';

/** All that can be done with a lot of the plan, the likeliest first. */
export function lotCommands(view: PlanView, id: string): Command[] {
  if (!view.live) return [];
  const lot = view.lots.get(id);
  const planned = view.floor.index.lots.get(id);
  if (!planned || lot?.stage !== 'waiting') return [];
  const place = view.places.get(id)?.kind;
  const obstacle = obstacleOf(view.floor.index, planned);
  const canSplit = obstacle && 'most' in obstacle && obstacle.most > 0;
  const commands: (Command | false | undefined)[] = [
    canSplit && { label: 'Split…', icon: Split, run: () => dialogs.open(SplitDialog, { lot }) },
    place === 'deferred' && !obstacle && { label: 'Run it anyway…', icon: CirclePlay, run: () => runAnyway(id) },
    view.editable &&
      !obstacle && { label: 'Move…', icon: Move, run: () => dialogs.open(MoveLotDialog, { view, lot: id }) },
    view.editable &&
      place === 'batch' &&
      planned.deferCost !== undefined && {
        label: 'Defer',
        icon: SkipForward,
        run: () => app.actAndTell({ type: 'override', override: { kind: 'defer-lot', lot: id } }),
      },
    lot.keptDeferred && {
      label: 'Let the planner decide',
      icon: Undo2,
      run: () => app.actAndTell({ type: 'free-lots', ids: [id] }),
    },
    {
      label: lot.held ? 'Let it go' : 'Hold',
      icon: Pause,
      run: () => app.actAndTell({ type: 'edit-lots', ids: [id], change: { held: !lot.held || undefined } }),
    },
  ];
  return commands.filter((command) => !!command);
}
