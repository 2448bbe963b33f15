<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';
  import type { LotForm } from './lot-form.js';
  import LotFields from './lot-fields.svelte';

  const { onclose }: DialogProps = $props();
  let id = $state<string>();
  let data = $state<LotForm>({});
</script>

<FormDialog
  title="Add a lot"
  description="An id and its hours are enough. A device fills in what you leave empty."
  widthPx={560}
  submitLabel="Add"
  onsubmit={() => app.actAndTell({ type: 'add-lot', id: id!, data: $state.snapshot(data) })}
  {onclose}
>
  <LotFields bind:id bind:data />
</FormDialog>
