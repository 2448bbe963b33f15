<script lang="ts">
  import type { Revision } from '../../core/shop/release/release.js';
  import Headline from '../plan/headline.svelte';
  import { PlanView } from '../plan/plan-view.svelte.js';
  import PlanBoard from '../plan/plan-board.svelte';

  const { revision }: { revision: Revision } = $props();
  const view = new PlanView(() => ({ shop: revision.shop, now: revision.at }));
</script>

<Headline {view} />
<PlanBoard {view} />
