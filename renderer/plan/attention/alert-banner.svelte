<script lang="ts">
  import Banner from '../../ui/banner.svelte';
  import Button from '../../ui/button.svelte';
  import type { Alert } from './alerts.js';

  /** `onleave` runs before the alert's command does. */
  const { alert, onleave }: { alert: Alert; onleave?: () => void } = $props();

  function remedy(): unknown {
    const { run } = alert.command!;
    onleave?.();
    return run();
  }
</script>

<Banner tone={alert.tone}>
  <strong>{alert.title}.</strong>
  {alert.detail}
  {#snippet actions()}{#if alert.command}<Button small onclick={remedy}>{alert.command.label}</Button>{/if}{/snippet}
</Banner>
