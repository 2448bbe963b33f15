<script lang="ts">
  import Banner from '../../ui/banner.svelte';
  import type { Verdict } from '../verdict.js';

  const { verdict }: { verdict: Verdict | undefined } = $props();
</script>

<Banner tone={verdict?.legal ? 'good' : 'warn'}>{verdict?.text ?? 'Give a time.'}</Banner>
