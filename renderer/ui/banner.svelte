<script lang="ts">
  import { CircleAlert, CircleCheck, Info, TriangleAlert } from './icons.js';
  import type { Snippet } from 'svelte';
  import type { Tone } from './command.js';

  interface Props {
    tone?: Tone;
    children: Snippet;
    actions?: Snippet;
  }

  const { tone = 'info', children, actions }: Props = $props();
  const Icon = $derived(
    { neutral: Info, accent: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert }[tone],
  );
</script>

<div class="row" role={tone === 'bad' ? 'alert' : 'status'} style:background="var(--{tone}-soft, var(--sunken))">
  <Icon size={15} color="var(--{tone}, var(--muted))" />
  <p class="grow">{@render children()}</p>
  {@render actions?.()}
</div>

<style>
  div {
    flex: none;
    min-height: 36px;
    padding: 6px var(--space-2) 6px var(--space-3);
    border-radius: var(--radius);
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
