<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { Tone } from './command.js';

  interface Props {
    tone?: Tone;
    icon?: LucideIcon;
    title?: string;
    children: Snippet;
  }

  const { tone = 'neutral', icon: Icon, title, children }: Props = $props();
</script>

<span {title} style:color="var(--{tone}, var(--muted))" style:background="var(--{tone}-soft, var(--sunken))">
  {#if Icon}<Icon size={11} />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 3px;
    height: 18px;
    padding: 0 6px;
    border-radius: 9px;
    font-size: 11px;
    font-weight: 560;
    white-space: nowrap;
  }
</style>
