<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';

  const { onclose }: DialogProps = $props();

  async function clear(): Promise<void> {
    await app.actAndTell({ type: 'clear-all' });
    app.screen = 'plan';
  }
</script>

<FormDialog title="Start afresh?" submitLabel="Clear everything" onsubmit={clear} {onclose}>
  <p>
    This removes the plant, the lots, the runs and the plan. Released revisions stay in History, and Undo brings it all
    back.
  </p>
</FormDialog>
