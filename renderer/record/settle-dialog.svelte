<script lang="ts">
  import { shownDifference } from '../../core/shop/reconcile/difference.js';
  import { differencesIn, isAccepted, type Verdicts } from '../../core/shop/reconcile/reconcile.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import DifferencesTable from './differences-table.svelte';
  import RecordDialog from './record-dialog.svelte';

  const { onclose }: DialogProps = $props();

  let verdicts = $state.raw<Verdicts>({});
  const differences = $derived(differencesIn(app.workspace, app.now).map(shownDifference));

  /** Every verdict is spelt out, so that only what was seen ticked is accepted. */
  function settle(initials: string): Promise<void> {
    const all = Object.fromEntries(differences.map((difference) => [difference.key, isAccepted(difference, verdicts)]));
    return app.actAndTell({ type: 'settle', verdicts: all, initials });
  }
</script>

<RecordDialog
  title="The list and the record"
  description="A lot on which they disagree is held. Accept the list’s word, record what happened, or let the lot go."
  widthPx={1000}
  submitLabel="Accept"
  disabled={!differences.some((difference) => isAccepted(difference, verdicts))}
  onsubmit={settle}
  {onclose}
>
  <DifferencesTable {differences} {verdicts} onchange={(next) => (verdicts = next)} />
</RecordDialog>
