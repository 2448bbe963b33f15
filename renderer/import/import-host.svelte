<script lang="ts">
  import { FileUp } from '../ui/icons.js';
  import { onPush } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { notices } from '../state/notices.svelte.js';
  import { importing } from './importing.svelte.js';
  import InboxOffer from './inbox-offer.svelte';

  let isOver = $state(false);
  const wanted = $derived(importing.table ? `a table of ${importing.table}` : 'a lot list');

  $effect(() => onPush('menu:command', (command) => command === 'import' && !dialogs.current && importing.choose()));

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files') || dialogs.current) return;
    event.preventDefault();
    isOver = true;
  }

  function take(files: FileList): void {
    if (files.length > 1) notices.fail(`That is ${files.length} files. Import one at a time.`);
    else void importing.fromFile(files[0]!);
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    if (!event.dataTransfer?.files.length || dialogs.current) return;
    event.preventDefault();
    take(event.dataTransfer.files);
  }

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    if (!clipboardData || dialogs.current || (target as Element).matches?.('textarea, input:not([type=checkbox])'))
      return;
    // A spreadsheet also puts a picture of the cells on the clipboard, so the text comes first.
    const text = clipboardData.getData('text/plain');
    if (/[\t\n]/.test(text.trim())) void importing.fromText(text);
    else if (clipboardData.files.length > 0) take(clipboardData.files);
    else notices.inform(`To import by pasting, copy the rows of ${wanted}, with its header.`);
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={({ relatedTarget }) => (isOver &&= relatedTarget !== null)} />
<svelte:document {onpaste} />

{#if isOver}
  <div class="target">
    <FileUp size={28} />
    <h2>Drop {wanted} to import it</h2>
    <p class="muted">You will see what it changes first.</p>
  </div>
{/if}
<InboxOffer />

<style>
  .target {
    position: fixed;
    z-index: 35;
    inset: var(--space-3);
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-2);
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--surface) 92%, transparent);
    pointer-events: none;
  }
</style>
