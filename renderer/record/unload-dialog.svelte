<script lang="ts">
  import { untrack } from 'svelte';
  import { describeShortfalls } from '../../core/shop/actions/run-actions.js';
  import { duration } from '../../core/shop/common/format.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { shortfallsAt } from '../../core/shop/floor/loading.js';
  import { timeAtTemperature, type Run } from '../../core/shop/record/run.js';
  import type { Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  const { run, suggested, onclose }: DialogProps & { run: Run; suggested: Instant } = $props();

  let at = $state<Instant | undefined>(untrack(() => suggested));
  let short = $state<'resume' | 'sign'>('resume');
  let reason = $state<string>();
  const shortfalls = $derived(at === undefined ? [] : shortfallsAt(run, everyLot(app.workspace), at));
</script>

<RecordDialog
  title="Mark {run.id} unloaded"
  description="Loaded into {run.oven} on {app.format.dayTime(run.loadedAt)}, and due out {app.format.dayTime(
    run.dueOutAt,
  )}."
  widthPx={480}
  submitLabel="Record"
  onsubmit={(initials) => app.actAndTell({ type: 'unload', run: run.id, at, short, reason, initials })}
  {onclose}
>
  <Labelled label="Unloaded at" hint="A time alone, such as 14:30, keeps the date.">
    <TimeField bind:value={at} required />
  </Labelled>
  {#if at !== undefined && shortfalls.length > 0}
    <Banner tone="warn">
      <strong>{describeShortfalls(shortfalls)}.</strong>
      That is {duration(timeAtTemperature(run, run.loadedAt, at))} at temperature{run.overheadMinutes > 0
        ? `, since the ${duration(run.overheadMinutes)} of ramp and handling do not count`
        : ''}.
    </Banner>
    <fieldset class="stack" aria-label="The lots that are short">
      <label class="row">
        <input type="radio" name="short" value="resume" bind:group={short} />They wait for the rest of their hours
      </label>
      <label class="row">
        <input type="radio" name="short" value="sign" bind:group={short} />I sign for the shortfall: they are done
      </label>
    </fieldset>
    <ReasonField bind:reason required={short === 'sign'} />
  {/if}
</RecordDialog>
