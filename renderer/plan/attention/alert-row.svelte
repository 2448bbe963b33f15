<script lang="ts">
  import { Info, TriangleAlert } from '../../ui/icons.js';
  import type { Alert } from './alerts.js';
  import AttentionRow from './attention-row.svelte';

  const { item }: { item: Alert } = $props();
  const Icon = $derived(item.tone === 'neutral' ? Info : TriangleAlert);
</script>

<AttentionRow subject={item.title} reason={item.detail} command={item.command} onclick={item.show ?? item.command?.run}>
  <Icon size={13} color="var(--{item.tone}, var(--muted))" />
  <strong class="clip">{item.title}</strong>
</AttentionRow>
