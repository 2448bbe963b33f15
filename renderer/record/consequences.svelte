<script lang="ts">
  import { InputError } from '../../core/model/input-error.js';
  import type { Action } from '../../core/shop/actions/action.js';
  import { applyAction } from '../../core/shop/actions/apply.js';
  import { someOf } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';

  /** Says beforehand which lots an entry would send into an oven once more. */
  const { action }: { action: Action | undefined } = $props();

  const reopened = $derived.by(() => {
    if (!action) return [];
    const before = everyLot(app.workspace);
    try {
      const after = [...everyLot(applyAction(app.workspace, action, app.now).workspace).values()];
      return idsOf(after.filter(({ id, stage }) => stage === 'waiting' && (before.get(id)?.stage ?? stage) !== stage));
    } catch (error) {
      // Sending the form says what is wrong with it.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
</script>

{#if reopened.length > 0}<Banner tone="warn">
    {someOf(reopened)} will be waiting again, and the next plan takes {reopened.length > 1 ? 'them' : 'it'}.
  </Banner>{/if}
