<script lang="ts">
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Dialog from '../ui/dialog.svelte';

  const { onclose }: DialogProps = $props();

  const KEYS = [
    ['Timeline', 'Arrow keys', 'Go from batch to batch'],
    ['', 'Alt + ← →', 'Move the batch an hour earlier or later'],
    ['', 'Alt + ↑ ↓', 'Move it to the oven above or below'],
    ['', 'M', 'Move it to any oven and time'],
    ['', 'P', 'Pin or unpin it'],
    ['', 'Shift + F10', 'Open its menu'],
    ['', '+  −', 'Zoom, as does Ctrl with the wheel'],
    ['', 'Esc', 'Drop a drag, or clear the selection'],
    ['Tables', '↑ ↓', 'Go from row to row'],
    ['', 'Enter', 'Save the cell'],
    ['', 'Esc', 'Drop what you typed'],
    ['', 'Shift + click', 'Tick a range of lots'],
  ];
</script>

<Dialog
  title="Keyboard shortcuts"
  description="The menus show the shortcuts of their own commands."
  widthPx={520}
  {onclose}
>
  <table>
    <tbody>
      {#each KEYS as [place, keys, effect] (effect)}
        <tr><td class="muted">{place}</td><th scope="row"><kbd>{keys}</kbd></th><td>{effect}</td></tr>
      {/each}
    </tbody>
  </table>
</Dialog>
