<script lang="ts">
  import { X } from './icons.js';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './button.svelte';

  /** Open for as long as it is in the page. */
  interface Props {
    title: string;
    description?: string;
    widthPx?: number;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, description, widthPx = 440, onclose, children, footer }: Props = $props();
</script>

<Dialog.Root bind:open={() => true, () => onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} class="overlay"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content interactOutsideBehavior="ignore" preventScroll={false}>
      {#snippet child({ props })}
        <div {...props} class="dialog" style:width="{widthPx}px">
          <div class="heading">
            <Dialog.Title level={2}><strong>{title}</strong></Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          <div class="body stack">{@render children()}</div>
          {#if footer}<div class="footer row">{@render footer()}</div>{/if}
          <!-- Last, so that the first field gets the focus. -->
          <div class="close"><Button kind="quiet" icon={X} label="Close" onclick={onclose} /></div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .overlay {
    position: fixed;
    z-index: 20;
    inset: 0;
    background: light-dark(#1c1d1f52, #00000094);
  }
  .dialog {
    position: fixed;
    z-index: 21;
    inset: 0;
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    height: fit-content;
    max-height: calc(100vh - 48px);
    margin: auto;
    border-radius: var(--radius-large);
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .heading {
    padding: var(--space-4) 48px var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }
  strong {
    font-size: var(--text-large);
  }
  .body {
    padding: var(--space-2) var(--space-4) var(--space-4);
    overflow: auto;
  }
  .footer {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
