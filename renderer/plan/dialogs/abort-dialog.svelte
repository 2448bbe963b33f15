<script lang="ts">
  import { servedBy } from '../../../core/shop/actions/actuals.js';
  import type { Instant } from '../../../core/shop/time/instant.js';
  import type { Run } from '../../../core/shop/workspace/workspace.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import { minutesAsHoursCodec } from '../../ui/codecs.js';
  import Field from '../../ui/field.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import TimeField from '../../ui/time-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  const { run, onclose }: DialogProps & { run: Run } = $props();

  let at = $state<Instant | undefined>(app.now);
  let resume = $state(true);
  const oven = $derived(app.plant.ovens.find(({ id }) => id === run.oven));
  /** Follows the time until the operator types over it. */
  let served = $derived<number | undefined>(servedBy(run, oven, at ?? run.loadedAt));

  const abort = (initials: string): Promise<void> =>
    app.actAndTell({ type: 'abort', run: run.id, at: at!, servedMinutes: served!, resume, initials });
</script>

<RecordDialog
  title="Abort {run.name} in {run.oven}"
  description="Its lots go back to waiting."
  submitLabel="Abort the run"
  onsubmit={abort}
  {onclose}
>
  <div class="row">
    <Labelled label="Stopped at"><TimeField bind:value={at} required /></Labelled>
    <Labelled label="Hours served"><Field codec={minutesAsHoursCodec} bind:value={served} required /></Labelled>
  </div>
  <fieldset class="stack" aria-label="What the lots need next">
    <label class="row">
      <input type="radio" name="resume" value={true} bind:group={resume} />Resume: they need only the hours that are
      left
    </label>
    <label class="row">
      <input type="radio" name="resume" value={false} bind:group={resume} />Start again: they need their full hours
    </label>
  </fieldset>
  <p class="muted small">Either way, the hours served count against the most that a lot tolerates.</p>
</RecordDialog>
