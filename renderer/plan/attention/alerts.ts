import { describeShortfalls } from '../../../core/shop/actions/run-actions.js';
import { counted, lotsNamed, someOf } from '../../../core/shop/common/format.js';
import { idsOf } from '../../../core/shop/common/rows.js';
import { everyLot } from '../../../core/shop/floor/floor-now.js';
import { shortfallsAt } from '../../../core/shop/floor/loading.js';
import { lotGapsOf } from '../../../core/shop/floor/lot-gaps.js';
import { isInOven } from '../../../core/shop/record/run.js';
import { lotFilter } from '../../lots/lot-filter.svelte.js';
import { extendRun, markUnloaded } from '../../record/run-commands.js';
import SettleDialog from '../../record/settle-dialog.svelte';
import { fillInDevices } from '../../setup/setup-commands.js';
import { app } from '../../state/app.svelte.js';
import { dialogs } from '../../state/dialogs.svelte.js';
import type { Command, Tone } from '../../ui/command.js';

/** Something that needs a person and is about more than one lot. */
export interface Alert {
  readonly title: string;
  readonly detail: string;
  readonly tone: Tone;
  readonly command?: Command;
  /** Leads to where more is said. */
  readonly show?: () => unknown;
}

/** Where the record cannot be right, or will leave a lot short. */
export function recordAlerts(): Alert[] {
  const { lots, runs } = app.shop;
  const disputed = idsOf(lots.filter(({ claim }) => claim));
  const tooShort = runs.filter(isInOven).flatMap((run): Alert | [] => {
    const short = shortfallsAt(run, everyLot(app.workspace), run.dueOutAt);
    if (short.length === 0) return [];
    return {
      title: `${run.id} in ${run.oven} is set too short`,
      detail: `${describeShortfalls(short)}.`,
      tone: 'bad',
      command: { label: 'Extend…', run: () => extendRun(run) },
    };
  });
  const unended = runs
    .filter(({ outBy }) => outBy !== undefined)
    .map((run): Alert => ({
      title: `No unload is recorded for ${run.id}`,
      detail: `${run.oven} has been loaded since. Its lots have no hours until it is.`,
      tone: 'bad',
      command: { label: 'Record it…', run: () => markUnloaded(run) },
    }));
  const disagreement: Alert = {
    title: 'The list and the record disagree',
    detail: `No plan takes ${lotsNamed(disputed)} until that is settled.`,
    tone: 'warn',
    command: { label: 'Settle…', run: () => dialogs.open(SettleDialog, {}) },
  };
  return [...tooShort, ...unended, ...(disputed.length > 0 ? [disagreement] : [])];
}

/** What the plan had to guess or leave out, for lack of data. */
export function dataAlerts(): Alert[] {
  const { boards, hours } = lotGapsOf(app.shop);
  const alerts: (Alert | false)[] = [
    boards.length > 0 && {
      title: `Boards are guessed for ${counted(boards.length, 'lot')}`,
      detail: `Each counts as one board, whatever its quantity: ${someOf(idsOf(boards))}.`,
      tone: 'bad',
      command: { label: 'Give sockets…', run: () => fillInDevices(boards) },
      show: () => lotFilter.show('attention'),
    },
    hours.length > 0 && {
      title: `${counted(hours.length, 'lot is', 'lots are')} not planned`,
      detail: `For lack of burn-in hours: ${someOf(idsOf(hours))}.`,
      tone: 'bad',
      command: { label: 'Give hours…', run: () => fillInDevices(hours) },
      show: () => lotFilter.show('attention'),
    },
  ];
  return alerts.filter((alert) => !!alert);
}
