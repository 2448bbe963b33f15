<script lang="ts">
  import type { Action } from '../../core/shop/actions/action.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Consequences from './consequences.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  /** For what is weighty enough that the record must say why. */
  interface Props extends DialogProps {
    title: string;
    description: string;
    submitLabel: string;
    record: (signature: { initials: string; reason: string }) => Action;
  }

  const { record, ...dialog }: Props = $props();
  let reason = $state<string>();
</script>

<RecordDialog {...dialog} onsubmit={(initials) => app.actAndTell(record({ initials, reason: reason! }))}>
  <ReasonField bind:reason required />
  <Consequences action={record({ initials: '', reason: '' })} />
</RecordDialog>
