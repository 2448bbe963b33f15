import { createVirtualizer } from '@tanstack/svelte-virtual';
import { untrack } from 'svelte';
import { get } from 'svelte/store';

export interface VirtualRows {
  /** The indexes of the rows in and near view. */
  readonly shown: readonly number[];
}

/** Keeps only the visible rows of a long list in the page. Call it while a component is being set up. */
export function virtualRows(
  scroller: () => HTMLElement | undefined,
  count: () => number,
  heightPx: () => number,
): VirtualRows {
  const store = createVirtualizer<HTMLElement, HTMLElement>({
    count: 0,
    getScrollElement: () => scroller() ?? null,
    estimateSize: heightPx,
    overscan: 6,
  });
  let shown = $state.raw<readonly number[]>([]);
  $effect(() => store.subscribe((virtualizer) => (shown = virtualizer.getVirtualItems().map(({ index }) => index))));
  $effect(() => {
    const options = { count: scroller() ? count() : 0 };
    untrack(() => get(store).setOptions(options));
  });
  return {
    get shown() {
      return shown.filter((index) => index < count());
    },
  };
}
