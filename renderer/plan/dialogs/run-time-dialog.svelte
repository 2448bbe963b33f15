<script lang="ts">
  import { untrack } from 'svelte';
  import type { Action } from '../../../core/shop/actions/action.js';
  import type { Instant } from '../../../core/shop/time/instant.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import Labelled from '../../ui/labelled.svelte';
  import TimeField from '../../ui/time-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  interface Props extends DialogProps {
    title: string;
    label: string;
    suggested: Instant;
    record: (initials: string, at: Instant) => Action;
  }

  const { title, label, suggested, record, onclose }: Props = $props();
  let at = $state<Instant | undefined>(untrack(() => suggested));
</script>

<RecordDialog
  {title}
  widthPx={380}
  submitLabel="Record"
  onsubmit={(initials) => app.actAndTell(record(initials, at!))}
  {onclose}
>
  <Labelled {label} hint="A time alone, such as 14:30, keeps the date.">
    <TimeField bind:value={at} required />
  </Labelled>
</RecordDialog>
