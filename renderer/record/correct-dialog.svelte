<script lang="ts">
  import { untrack } from 'svelte';
  import type { Action } from '../../core/shop/actions/action.js';
  import type { Entry } from '../../core/shop/record/entry.js';
  import { describeEntry } from '../../core/shop/record/words.js';
  import type { Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import { minutesAsHoursCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import Consequences from './consequences.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  const { entry, onclose }: DialogProps & { entry: Entry } = $props();

  let at = $state<Instant | undefined>(untrack(() => entry.at));
  let servedMinutes = $state(untrack(() => ('resume' in entry ? entry.servedMinutes : undefined)));
  let reason = $state<string>();

  const correction = (initials: string): Action => ({
    type: 'correct',
    entry: entry.number,
    at: at!,
    servedMinutes,
    reason,
    initials,
  });
</script>

<RecordDialog
  title="Correct the record"
  description="{describeEntry(entry, app.format)}. The old entry stays in the history, struck out."
  submitLabel="Record"
  onsubmit={(initials) => app.actAndTell(correction(initials))}
  {onclose}
>
  <div class="row">
    <Labelled label="It happened at"><TimeField bind:value={at} required /></Labelled>
    {#if 'resume' in entry}
      <Labelled label="Hours served">
        <Field codec={minutesAsHoursCodec} bind:value={servedMinutes} required />
      </Labelled>
    {/if}
  </div>
  <ReasonField bind:reason />
  <Consequences action={at === undefined ? undefined : correction('')} />
</RecordDialog>
