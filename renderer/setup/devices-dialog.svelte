<script lang="ts">
  import { untrack } from 'svelte';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';
  import { deviceQuestions, withDeviceAnswers } from './answers.svelte.js';
  import DeviceQuestions from './device-questions.svelte';

  const { onclose }: DialogProps = $props();
  let questions = $state(deviceQuestions(untrack(() => app.shop)));

  async function save(): Promise<void> {
    await app.editPlant(({ devices }) => ({ devices: withDeviceAnswers(devices, questions) }));
    await planning.plan();
  }
</script>

<FormDialog
  title="What do these devices need?"
  description="It is kept in the plant, for their later lots too."
  widthPx={720}
  submitLabel="Save and plan"
  onsubmit={save}
  {onclose}
>
  <DeviceQuestions bind:questions insists={false} />
</FormDialog>
