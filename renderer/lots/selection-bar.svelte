<script lang="ts">
  import { LogIn, Split, Trash2, X } from '../ui/icons.js';
  import type { OrderData } from '../../core/shop/orders/order.js';
  import { lotEntryCommands } from '../record/lot-entries.js';
  import { recordLoad } from '../record/run-commands.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import type { Command } from '../ui/command.js';
  import { editSteps } from './edit-steps.js';
  import type { LotRow } from './lot-row.js';
  import SplitDialog from './split-dialog.svelte';

  const { rows, onclear }: { rows: readonly LotRow[]; onclear: () => void } = $props();

  const MOST_IN_A_LOAD = 500;

  /** A command for those of the selected lots that it applies to, if there are any. */
  function forLots(
    applies: (row: LotRow) => unknown,
    command: Omit<Command, 'run'>,
    run: (ids: string[]) => unknown,
  ): Command[] {
    const ids = rows.filter(applies).map(({ lot }) => lot.id);
    return ids.length > 0 ? [{ ...command, run: () => run(ids) }] : [];
  }

  const edit =
    (change: OrderData) =>
    (ids: string[]): Promise<void> =>
      app.actAndTell({ type: 'edit-lots', ids, change });
  const waits = ({ lot }: LotRow): boolean => lot.stage === 'waiting';

  const commands = $derived([
    ...lotEntryCommands(rows.map(({ lot }) => lot)),
    ...forLots((row) => waits(row) && !row.lot.mustRun, { label: 'Must run' }, edit({ mustRun: true })),
    ...forLots((row) => waits(row) && row.lot.mustRun, { label: 'May be deferred' }, edit({ mustRun: undefined })),
    ...forLots(
      (row) => rows.length === 1 && waits(row) && (row.resolved?.boards ?? 0) > 1,
      { label: 'Split…', icon: Split },
      () => dialogs.open(SplitDialog, { lot: rows[0]!.lot }),
    ),
    ...forLots(
      (row) => rows.length === 1 && waits(row),
      { label: 'Steps…' },
      () => editSteps(rows[0]!.lot),
    ),
    ...forLots(
      (row) => rows.length <= MOST_IN_A_LOAD && waits(row),
      { label: 'Record a load…', icon: LogIn },
      (ids) => recordLoad({ ids }),
    ),
    ...forLots(
      ({ status }) => status !== 'running',
      { label: 'Remove', icon: Trash2 },
      (ids) => app.actAndTell({ type: 'remove-lots', ids }),
    ),
  ]);
</script>

{#each commands as { label, icon, run } (label)}<Button small {icon} onclick={run}>{label}</Button>{/each}
<Button small kind="quiet" icon={X} label="Clear the selection" onclick={onclear} />
