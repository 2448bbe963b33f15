<script lang="ts">
  import { untrack } from 'svelte';
  import { partSizer } from '../../core/shop/actions/large-lots.js';
  import { MOST_PARTS } from '../../core/shop/actions/split-lot.js';
  import { evenShares, subLotId } from '../../core/shop/orders/sub-lot.js';
  import { Words } from '../../core/shop/planning/advice/words.js';
  import { counted } from '../../core/shop/common/format.js';
  import type { ShopLot } from '../../core/shop/floor/lot.js';
  import RecordDialog from '../record/record-dialog.svelte';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import { numberCodec, slotsCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import { lotRowMaker } from './lot-row.js';

  const { lot, onclose }: DialogProps & { lot: ShopLot } = $props();

  const { resolved, obstacle } = untrack(() => lotRowMaker(app.plant)(lot));
  const total = resolved?.boards ?? 1;
  let boards = $state(untrack(() => partSizer(app.plant)(lot)) ?? evenShares(total, 2));
</script>

<RecordDialog
  title="Split {lot.id}"
  description={obstacle ? new Words(app.format, 0).leftOut(obstacle) : `It takes ${counted(total, 'board')}.`}
  submitLabel="Split"
  onsubmit={(initials) => app.actAndTell({ type: 'split-lot', id: lot.id, boards: $state.snapshot(boards), initials })}
  {onclose}
>
  <Labelled label="Sub-lots" hint="They share its units and costs by their boards, and follow its hours and holds.">
    <Field
      codec={numberCodec(2, Math.min(total, MOST_PARTS), true)}
      bind:value={() => boards.length, (parts) => (boards = evenShares(total, parts ?? 2))}
      required
    />
  </Labelled>
  <div class="parts">
    {#each boards.keys() as at (at)}
      <Labelled label="Boards of {subLotId(lot.id, at)}">
        <Field codec={slotsCodec} bind:value={boards[at]} required />
      </Labelled>
    {/each}
  </div>
</RecordDialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
