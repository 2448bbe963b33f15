<script lang="ts">
  import { largeLots } from '../../core/shop/actions/large-lots.js';
  import { counted } from '../../core/shop/common/format.js';
  import RecordDialog from '../record/record-dialog.svelte';
  import { app } from '../state/app.svelte.js';
  import Button from '../ui/button.svelte';
  import { Split } from '../ui/icons.js';

  const MOST_SHOWN = 10;
  const splits = $derived(largeLots(app.shop));
  let isOpen = $state(false);
</script>

{#if splits.length > 0}
  <Button small icon={Split} onclick={() => (isOpen = true)}>Split {counted(splits.length, 'large lot')}…</Button>
{/if}

{#if isOpen}
  <RecordDialog
    title="Split every lot that is too large"
    description="The parts are sized to fill ovens. The Plant screen, under General, can have each import do this."
    submitLabel="Split"
    onsubmit={(initials) => app.actAndTell({ type: 'split-large-lots', initials })}
    onclose={() => (isOpen = false)}
  >
    <ul>
      {#each splits.slice(0, MOST_SHOWN) as { id, boards } (id)}
        <li class="clip"><strong>{id}</strong> <span class="muted">{boards.join(' + ')} boards</span></li>
      {/each}
      {#if splits.length > MOST_SHOWN}<li class="muted">and {counted(splits.length - MOST_SHOWN, 'more lot')}</li>{/if}
    </ul>
  </RecordDialog>
{/if}
