<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';
  import InitialsField from './initials-field.svelte';

  const { onclose }: DialogProps = $props();
  let initials = $state(app.preferences.initials ?? '');
</script>

<FormDialog
  title="Who is at work?"
  description="Loads, unloads and releases are recorded under these initials until you change them in the toolbar."
  widthPx={380}
  submitLabel="Continue"
  onsubmit={() => app.prefer({ initials })}
  {onclose}
>
  <InitialsField bind:initials />
</FormDialog>
