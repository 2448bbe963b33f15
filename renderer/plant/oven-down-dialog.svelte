<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../core/model/input-error.js';
  import { isInOven } from '../../core/shop/record/run.js';
  import { DAY_MS, floorToMinute } from '../../core/shop/time/instant.js';
  import AbortDialog from '../record/abort-dialog.svelte';
  import { app } from '../state/app.svelte.js';
  import { dialogs, type DialogProps } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import { noteCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import FormDialog from '../ui/form-dialog.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';

  const { oven: suggested, onclose }: DialogProps & { oven: string } = $props();

  let oven = $state(untrack(() => suggested));
  let from = $state(floorToMinute(app.now));
  let to = $state(floorToMinute(app.now) + DAY_MS);
  let reason = $state<string>();
  const run = $derived(
    app.shop.runs.find(
      (other) => isInOven(other) && other.oven === oven && from < other.dueOutAt && other.loadedAt < to,
    ),
  );

  async function markDown(): Promise<void> {
    if (to <= from)
      throw new InputError('It would be back before it goes down. Give a later time under "Expected back".');
    const interrupted = from <= app.now ? run : undefined;
    await app.actAndTell({ type: 'oven-down', oven, downtime: { from, to, reason } });
    if (interrupted) void dialogs.open(AbortDialog, { run: interrupted });
  }
</script>

<FormDialog title="Mark an oven down" submitLabel="Mark down" widthPx={520} onsubmit={markDown} {onclose}>
  <div class="row">
    <Labelled label="Oven">
      <select bind:value={oven}>
        {#each app.plant.ovens as { id } (id)}<option>{id}</option>{/each}
      </select>
    </Labelled>
    <Labelled label="From"><TimeField bind:value={from} required /></Labelled>
    <Labelled label="Expected back"><TimeField bind:value={to} required /></Labelled>
  </div>
  <Labelled label="Reason"><Field codec={noteCodec} bind:value={reason} /></Labelled>
  {#if run}
    <Banner tone="warn">
      {run.id} is in this oven. {from <= app.now
        ? 'You will be asked whether to abort it.'
        : 'It is due to be running then.'}
    </Banner>
  {/if}
</FormDialog>
