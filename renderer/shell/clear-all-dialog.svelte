<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';

  const { onclose }: DialogProps = $props();

  async function clear(): Promise<void> {
    await app.actAndTell({ type: 'clear-all', initials: app.preferences.initials });
    app.screen = 'plan';
  }
</script>

<FormDialog title="Start afresh?" submitLabel="Clear everything" onsubmit={clear} {onclose}>
  <p>
    This removes the plant, the lots and the plan. Released revisions stay in History, your own lots keep their record,
    and Undo brings it all back.
  </p>
</FormDialog>
