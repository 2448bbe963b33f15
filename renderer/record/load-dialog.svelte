<script lang="ts">
  import { untrack } from 'svelte';
  import { loadingFor } from '../../core/shop/actions/load-actions.js';
  import { counted } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { dueOut, type Run } from '../../core/shop/record/run.js';
  import type { SheetBatch } from '../../core/shop/release/sheet.js';
  import type { Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import { minutesAsHoursCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import { warningsOn } from './load-check.js';
  import LotPicker from './lot-picker.svelte';
  import ReasonField from './reason-field.svelte';
  import RecordDialog from './record-dialog.svelte';

  /** Any load: a planned `batch` with lots left out or added, one with no plan, or more lots `into` a run. */
  interface Props extends DialogProps {
    batch?: SheetBatch;
    into?: Run;
    suggested?: { oven?: string; ids?: readonly string[]; at?: Instant };
  }

  const { batch, into, suggested = {}, onclose }: Props = $props();

  let oven = $state(untrack(() => (into ?? batch ?? suggested).oven ?? app.plant.ovens[0]!.id));
  let ids = $state(untrack(() => [...(suggested.ids ?? idsOf(batch?.lots ?? []))]));
  let at = $state<Instant | undefined>(untrack(() => suggested.at ?? app.now));
  let recipe = $state<string>();
  let minutes = $state<number>();
  let reason = $state<string>();

  const load = $derived({ oven, ids: [...ids], recipe: into?.recipe ?? recipe, minutes });
  const loading = $derived(loadingFor(app.workspace, load, at ?? app.now));
  const warnings = $derived(ids.length > 0 && at !== undefined ? warningsOn(load, at, into) : []);
  const boards = $derived(loading.loads.reduce((sum, lot) => sum + lot.boards, 0));
  const endAt = $derived(
    Math.max(dueOut(at ?? app.now, loading.overheadMinutes, loading.minutes), into?.dueOutAt ?? 0),
  );

  const record = (initials: string): Promise<void> =>
    app.actAndTell(
      into
        ? { type: 'add-to-run', run: into.id, ids: load.ids, at, reason, initials }
        : { type: 'load', ...load, batch: batch?.name, at, reason, initials },
    );
</script>

<RecordDialog
  title={into ? `Add lots to ${into.id} in ${into.oven}` : batch ? `Mark ${batch.name} loaded` : 'Record a load'}
  widthPx={620}
  submitLabel={warnings.length > 0 ? 'Record anyway' : 'Record'}
  disabled={ids.length === 0}
  onsubmit={record}
  {onclose}
>
  <div class="row">
    <Labelled label={into ? 'Added at' : 'Loaded at'}><TimeField bind:value={at} required /></Labelled>
    {#if !into}
      <Labelled label="Oven">
        <select bind:value={oven}>
          {#each app.plant.ovens as { id } (id)}<option>{id}</option>{/each}
        </select>
      </Labelled>
      <Labelled label="Recipe"><Field codec={textCodec} bind:value={recipe} placeholder={loading.recipe} /></Labelled>
      <Labelled label="Hours set">
        <Field
          codec={minutesAsHoursCodec}
          bind:value={minutes}
          placeholder={minutesAsHoursCodec.show(loading.minutes)}
        />
      </Labelled>
    {/if}
  </div>
  <LotPicker bind:ids at={at ?? app.now} recipe={into || ids.length > 0 ? loading.recipe : undefined} />
  <p class="muted small" role="status">
    {ids.length > 0
      ? `${counted(ids.length, 'lot')} on ${counted(boards, 'board')}, due out ${app.format.dayTime(endAt)}.`
      : 'Tick the lots that went in.'}
  </p>
  {#if warnings.length > 0}
    <Banner tone="warn">
      {#each warnings as warning (warning)}<span class="warning">{warning}</span>{/each}
    </Banner>
    <ReasonField bind:reason />
  {/if}
</RecordDialog>

<style>
  .warning {
    display: block;
  }
</style>
