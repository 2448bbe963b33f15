<script lang="ts">
  import { untrack } from 'svelte';
  import { recipeOf } from '../../../core/model/problem.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import FormDialog from '../../ui/form-dialog.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import type { PlanView } from '../plan-view.svelte.js';
  import { judge } from '../verdict.js';
  import PlaceFields from './place-fields.svelte';
  import VerdictBanner from './verdict-banner.svelte';

  const { view, lot, onclose }: DialogProps & { view: PlanView; lot: string } = $props();

  const MOST_TARGETS = 300;
  const source = $derived(view.batchOfLot(lot));
  const recipe = $derived(recipeOf(view.floor.index.lots.get(lot)!));
  const targets = $derived(
    view.sheet.batches
      .filter((batch) => batch.state === 'planned' && batch.recipe === recipe && batch !== source)
      .slice(0, MOST_TARGETS)
      .map((batch) => ({ batch, verdict: judge(view, { kind: 'lot-to-batch', lot, batchOf: batch.lots[0]!.id }) })),
  );

  let choice = $state(untrack(() => targets.find(({ verdict }) => verdict.legal)?.batch.key ?? 'new'));
  let oven = $state(untrack(() => source?.oven ?? view.sheet.ovens[0]!.id));
  let at = $state<number | undefined>(untrack(() => view.now));
  let orLater = $state(true);

  const verdict = $derived.by(() => {
    if (choice === 'defer') return judge(view, { kind: 'defer-lot', lot });
    if (choice !== 'new') return targets.find(({ batch }) => batch.key === choice)?.verdict;
    return at === undefined ? undefined : judge(view, { kind: 'lot-to-new-batch', lot, oven, at, orLater });
  });
</script>

<FormDialog
  title="Move {lot}"
  description="Planning again keeps it where you put it."
  widthPx={480}
  submitLabel="Move"
  disabled={!verdict?.legal}
  onsubmit={() => app.actAndTell({ type: 'override', override: verdict!.override })}
  {onclose}
>
  <Labelled label="To">
    <select bind:value={choice}>
      <option value="new">A new batch</option>
      {#if source}<option value="defer">The deferred list</option>{/if}
      {#each [true, false] as legal (legal)}
        <optgroup label={legal ? 'Batches that can take it' : 'Batches that cannot'}>
          {#each targets.filter((target) => target.verdict.legal === legal) as { batch, verdict: onBatch } (batch.key)}
            <option value={batch.key}>
              {batch.name} in {batch.oven}, {view.format.dayTime(batch.loadAt)}{onBatch.legal
                ? `: ${onBatch.price}`
                : ''}
            </option>
          {/each}
        </optgroup>
      {/each}
    </select>
  </Labelled>
  {#if choice === 'new'}<PlaceFields {view} bind:oven bind:at bind:orLater />{/if}
  <VerdictBanner {verdict} />
</FormDialog>
