<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../state/bridge.js';
  import Banner from './banner.svelte';
  import Button from './button.svelte';
  import type { Command } from './command.js';
  import Dialog from './dialog.svelte';

  /** Closes when `onsubmit` succeeds. If that throws, it stays open with the message and all that was typed. */
  interface Props {
    title: string;
    description?: string;
    widthPx?: number;
    submitLabel: string;
    disabled?: boolean;
    onsubmit: () => unknown;
    /** A second way to send the form. Enter takes the first. */
    other?: Command;
    onclose: () => void;
    children?: Snippet;
  }

  const { submitLabel, disabled = false, onsubmit, other, children, ...dialog }: Props = $props();
  const id = $props.id();
  let busy = $state(false);
  let failure = $state('');

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const { onclose } = dialog;
    busy = true;
    try {
      await (other && event.submitter?.hasAttribute('data-other') ? other.run() : onsubmit());
      onclose();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      busy = false;
    }
  }
</script>

<Dialog {...dialog}>
  <form {id} class="stack" onsubmit={submit} oninput={() => (failure = '')}>
    {@render children?.()}
    {#if failure}<Banner tone="bad">{failure}</Banner>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={dialog.onclose}>Cancel</Button>
    <Button kind="primary" type="submit" form={id} {disabled} style="order: 1">{submitLabel}</Button>
    {#if other}<Button type="submit" form={id} {disabled} data-other>{other.label}</Button>{/if}
  {/snippet}
</Dialog>
