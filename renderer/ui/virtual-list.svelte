<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { virtualRows } from './virtual-rows.svelte.js';

  interface Props {
    label: string;
    items: readonly Item[];
    heightPx: number;
    children: Snippet<[Item]>;
  }

  const { label, items, heightPx, children }: Props = $props();
  let scroller = $state<HTMLElement>();
  const rows = virtualRows(
    () => scroller,
    () => items.length,
    () => heightPx,
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must take the focus, for the arrow keys) -->
<div bind:this={scroller} tabindex="0" role="group" aria-label={label}>
  <ul style:height="{items.length * heightPx}px">
    {#each rows.shown as at (at)}
      <li
        class="row"
        style:height="{heightPx}px"
        style:top="{at * heightPx}px"
        aria-posinset={at + 1}
        aria-setsize={items.length}
      >
        {@render children(items[at]!)}
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  ul {
    position: relative;
  }
  li {
    position: absolute;
    inset-inline: 0;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }
</style>
