<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLElement> {
    title: string;
    /** Muted, after the title. */
    detail?: string;
    actions?: Snippet;
  }

  const { title, detail, actions, children, ...rest }: Props = $props();
</script>

<section aria-label={title} {...rest}>
  <header class="row">
    <h2>{title}</h2>
    <span class="muted small clip grow" title={detail}>{detail}</span>
    {@render actions?.()}
  </header>
  {@render children?.()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  header {
    flex: none;
    height: 36px;
    padding: 0 6px 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: var(--text-body);
    white-space: nowrap;
  }
</style>
