<script lang="ts">
  import { untrack } from 'svelte';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { shortfallsAt } from '../../core/shop/floor/loading.js';
  import type { Run } from '../../core/shop/record/run.js';
  import { instantOf, type Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  const { run, onclose }: DialogProps & { run: Run } = $props();

  /** Long enough for a lot whose hours have been raised since the load. */
  function suggestion(): Instant {
    const lacking = shortfallsAt(run, everyLot(app.workspace), run.dueOutAt).map(({ minutes }) => minutes);
    return Math.max(instantOf(run.dueOutAt, Math.max(0, ...lacking)), app.now);
  }

  let until = $state<Instant | undefined>(untrack(suggestion));
  let reason = $state<string>();
</script>

<RecordDialog
  title="Extend {run.id}"
  description="Its lots then need the added time too."
  widthPx={380}
  submitLabel="Record"
  onsubmit={(initials) => app.actAndTell({ type: 'extend', run: run.id, until: until!, reason, initials })}
  {onclose}
>
  <Labelled label="Runs until" hint="A time alone, such as 14:30, keeps the date.">
    <TimeField bind:value={until} required />
  </Labelled>
  <ReasonField bind:reason />
</RecordDialog>
