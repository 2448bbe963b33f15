<script lang="ts">
  import { untrack } from 'svelte';
  import { servedBy, type Run } from '../../core/shop/record/run.js';
  import type { Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import { minutesAsHoursCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  /** Cuts the whole run short, or with `lot` only that lot's stay in it. */
  const { run, lot, onclose }: DialogProps & { run: Run; lot?: string } = $props();

  let at = $state<Instant | undefined>(untrack(() => Math.min(app.now, run.outBy ?? Infinity)));
  let resume = $state(true);
  let reason = $state<string>();
  const inAt = $derived(run.lots.find(({ id }) => id === lot)?.addedAt);
  /** Follows the time until the operator types over it. */
  let served = $derived<number | undefined>(servedBy(run, at ?? run.loadedAt, inAt));
  const [they, need, their] = $derived(lot ? ['it', 'needs', 'its'] : ['they', 'need', 'their']);

  function record(initials: string): Promise<void> {
    const stop = { run: run.id, at: at!, servedMinutes: served!, resume, reason, initials };
    return app.actAndTell(lot ? { type: 'take-out', ids: [lot], ...stop } : { type: 'abort', ...stop });
  }
</script>

<RecordDialog
  title={lot ? `Take ${lot} out of ${run.id}` : `Abort ${run.id} in ${run.oven}`}
  description={lot ? 'The other lots run on.' : 'Its lots go back to waiting, unless they have had their hours.'}
  submitLabel={lot ? 'Take it out' : 'Abort the run'}
  onsubmit={record}
  {onclose}
>
  <div class="row">
    <Labelled label={lot ? 'Taken out at' : 'Stopped at'}><TimeField bind:value={at} required /></Labelled>
    <Labelled label="Hours served"><Field codec={minutesAsHoursCodec} bind:value={served} required /></Labelled>
  </div>
  <fieldset class="stack" aria-label="What the lots need next">
    <label class="row">
      <input type="radio" name="resume" value={true} bind:group={resume} />Resume: {they}
      {need} only the hours that are left
    </label>
    <label class="row">
      <input type="radio" name="resume" value={false} bind:group={resume} />Start again: {they}
      {need}
      {their} full hours
    </label>
  </fieldset>
  <p class="muted small">Either way, the hours served count against the most that a lot tolerates.</p>
  <ReasonField bind:reason />
</RecordDialog>
