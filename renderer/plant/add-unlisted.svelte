<script lang="ts">
  import { figure, someOf } from '../../core/shop/common/format.js';
  import Button from '../ui/button.svelte';

  interface Props {
    /** All that are in use. */
    names: readonly string[];
    listed: readonly { readonly id: string }[];
    onadd: (ids: string[]) => unknown;
  }

  const { names, listed, onadd }: Props = $props();
  const known = $derived(new Set(listed.map(({ id }) => id)));
  const missing = $derived(names.filter((name) => !known.has(name)));
</script>

{#if missing.length > 0}
  <Button small title={someOf(missing, 8)} onclick={() => onadd(missing)}>
    Add the {figure(missing.length)} in use
  </Button>
{/if}
