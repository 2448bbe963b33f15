<script lang="ts">
  import { untrack } from 'svelte';
  import type { SheetBatch } from '../../../core/shop/release/sheet.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import FormDialog from '../../ui/form-dialog.svelte';
  import type { PlanView } from '../plan-view.svelte.js';
  import { judge } from '../verdict.js';
  import PlaceFields from './place-fields.svelte';
  import VerdictBanner from './verdict-banner.svelte';

  const { view, batch, onclose }: DialogProps & { view: PlanView; batch: SheetBatch } = $props();

  let oven = $state(untrack(() => batch.oven));
  let at = $state<number | undefined>(untrack(() => batch.loadAt));
  let orLater = $state(true);
  const verdict = $derived(
    at === undefined ? undefined : judge(view, { kind: 'move-batch', batchOf: batch.lots[0]!.id, oven, at, orLater }),
  );
</script>

<FormDialog
  title="Move {batch.name}"
  description="It is pinned where you put it."
  submitLabel="Move"
  disabled={!verdict?.legal}
  onsubmit={() => app.actAndTell({ type: 'override', override: verdict!.override })}
  {onclose}
>
  <PlaceFields {view} bind:oven bind:at bind:orLater />
  <VerdictBanner {verdict} />
</FormDialog>
