<script lang="ts">
  import { describeShortfalls } from '../../core/shop/actions/run-actions.js';
  import { lotsNamed, someOf } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { shortfallsAt } from '../../core/shop/floor/loading.js';
  import { isInOven } from '../../core/shop/record/run.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import { extendRun, markUnloaded } from './run-commands.js';
  import SettleDialog from './settle-dialog.svelte';

  const { lots, runs } = $derived(app.shop);
  const disputed = $derived(idsOf(lots.filter(({ claim }) => claim)));
  const unended = $derived(runs.filter(({ outBy }) => outBy !== undefined));
  const [tooShort] = $derived(
    runs
      .filter(isInOven)
      .map((run) => ({ run, short: shortfallsAt(run, everyLot(app.workspace), run.dueOutAt) }))
      .filter(({ short }) => short.length > 0),
  );
</script>

{#if disputed.length > 0}
  <Banner tone="warn">
    <strong>The list and the record disagree</strong>
    on {lotsNamed(disputed)}, which no plan takes until that is settled.
    {#snippet actions()}<Button small onclick={() => dialogs.open(SettleDialog, {})}>Settle…</Button>{/snippet}
  </Banner>
{/if}
{#if unended[0]}
  <Banner tone="warn">
    <strong>No unload is recorded</strong>
    for {someOf(idsOf(unended))}, though {unended[0].oven} has been loaded since. Its lots have no hours until it is.
    {#snippet actions()}<Button small onclick={() => markUnloaded(unended[0]!)}>Record it…</Button>{/snippet}
  </Banner>
{/if}
{#if tooShort}
  <Banner tone="warn">
    <strong>{tooShort.run.id} in {tooShort.run.oven} is set too short:</strong>
    {describeShortfalls(tooShort.short)}.
    {#snippet actions()}<Button small onclick={() => extendRun(tooShort.run)}>Extend…</Button>{/snippet}
  </Banner>
{/if}
