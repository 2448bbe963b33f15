<script lang="ts">
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';

  interface Props {
    message: string;
    /** `again`: to the same file, with no dialog. */
    onsave: (again: boolean) => void;
  }

  const { message, onsave }: Props = $props();
</script>

<Banner tone="bad">
  {message}
  {#snippet actions()}
    <span class="stack">
      <Button small onclick={() => onsave(true)}>Try again</Button>
      <Button small onclick={() => onsave(false)}>Save elsewhere…</Button>
    </span>
  {/snippet}
</Banner>

<style>
  span {
    flex: none;
    gap: var(--space-1);
  }
</style>
