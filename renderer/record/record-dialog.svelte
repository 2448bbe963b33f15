<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import InitialsField from '../shell/initials-field.svelte';
  import { app } from '../state/app.svelte.js';
  import FormDialog from '../ui/form-dialog.svelte';

  /** A form for something that goes on record under the operator's initials. */
  interface Props extends Omit<ComponentProps<typeof FormDialog>, 'onsubmit'> {
    onsubmit: (initials: string) => Promise<unknown>;
  }

  const { onsubmit, children, ...form }: Props = $props();
  let initials = $state(app.preferences.initials ?? '');

  async function submit(): Promise<void> {
    if (initials !== app.preferences.initials) await app.prefer({ initials });
    await onsubmit(initials);
  }
</script>

<FormDialog {...form} onsubmit={submit}>
  {@render children?.()}
  <InitialsField bind:initials />
</FormDialog>
