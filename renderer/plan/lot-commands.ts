import { lotIdOf, lotNamedIn } from '../../core/shop/floor/jobs.js';
import { CirclePlay, History, Move, Split, SkipForward, Undo2 } from '../ui/icons.js';
import { obstacleOf } from '../../core/shop/planning/advice/reasons.js';
import SplitDialog from '../lots/split-dialog.svelte';
import { lotEntryCommands } from '../record/lot-entries.js';
import { openHistory } from '../record/open-history.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import type { Command } from '../ui/command.js';
import MoveLotDialog from './dialogs/move-lot-dialog.svelte';
import { runAnyway } from './plan-commands.js';
import type { PlanView } from './plan-view.svelte.js';

/** All that can be done with a lot of the plan, the likeliest first. */
export function lotCommands(view: PlanView, id: string): Command[] {
  if (!view.live) return [];
  const job = view.jobs.get(id);
  const lotId = job ? lotIdOf(job) : lotNamedIn(id);
  const lot = view.lots.get(lotId);
  const planned = view.floor.index.lots.get(id);
  const always = [
    ...lotEntryCommands(lot ? [lot] : []),
    { label: 'History', icon: History, run: () => openHistory(lotId) },
  ];
  if (!planned || !lot || job?.stage !== 'waiting') return always;
  const place = view.places.get(id)?.kind;
  const obstacle = obstacleOf(view.floor.index, planned);
  const canSplit = lot.stage === 'waiting' && obstacle && 'most' in obstacle && obstacle.most > 0;
  const commands: (Command | false | undefined)[] = [
    canSplit && { label: 'Split…', icon: Split, run: () => dialogs.open(SplitDialog, { lot }) },
    place === 'deferred' &&
      !obstacle &&
      lot.stage === 'waiting' && { label: 'Run it anyway…', icon: CirclePlay, run: () => runAnyway(lotId) },
    !obstacle && { label: 'Move…', icon: Move, run: () => dialogs.open(MoveLotDialog, { view, lot: id }) },
    place === 'batch' &&
      planned.deferCost !== undefined && {
        label: 'Defer',
        icon: SkipForward,
        run: () => app.actAndTell({ type: 'override', override: { kind: 'defer-lot', lot: id } }),
      },
    view.shop.plan.keptDeferred.includes(id) && {
      label: 'Let the planner decide',
      icon: Undo2,
      run: () => app.actAndTell({ type: 'free-lots', ids: [id] }),
    },
    ...always,
  ];
  return commands.filter((command) => !!command);
}
