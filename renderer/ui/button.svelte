<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    kind?: 'plain' | 'primary' | 'quiet' | 'danger';
    small?: boolean;
    icon?: LucideIcon;
    /** Names a button that shows only its icon. */
    label?: string;
  }

  const { kind = 'plain', small = false, icon: Icon, label, children, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} title={label} {...rest} class={[kind, { compact: small, square: !children }]}>
  {#if Icon}<Icon size={small ? 13 : 15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    padding: 0 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font-weight: 520;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--sunken);
  }
  button:disabled {
    opacity: 0.45;
  }
  .compact {
    --control: 24px;
    gap: var(--space-1);
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  .danger {
    color: var(--bad);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 2px;
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  button[aria-pressed='true'] {
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
</style>
