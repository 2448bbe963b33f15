<script lang="ts">
  import { FlaskConical, Play, Send, SlidersHorizontal } from '../ui/icons.js';
  import type { PlannedShop } from '../../core/shop/planning/shop-plan.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import Button from '../ui/button.svelte';
  import PlanOptionsDialog from './dialogs/plan-options-dialog.svelte';
  import Headline from './headline.svelte';
  import { release, whatIf } from './plan-commands.js';
  import { planFocus } from './plan-focus.svelte.js';
  import { PlanView } from './plan-view.svelte.js';
  import PlanBoard from './plan-board.svelte';
  import RunBanner from './run-banner.svelte';
  import StaleBanner from './stale-banner.svelte';

  const { shop }: { shop: PlannedShop } = $props();

  const busy = $derived(planning.running);
  const stale = $derived(app.staleCauses.length > 0);
  const live = $derived(!busy && shop === app.shop);
  const view = new PlanView(() => ({ shop, now: app.now, live, changing: busy }));
  $effect(() => {
    if (!planFocus.selection) return;
    view.selection = planFocus.selection;
    planFocus.selection = undefined;
  });
  const readyToRelease = $derived(!stale && view.sheet.revision === undefined);
</script>

<Headline {view}>
  <Button icon={FlaskConical} disabled={!live} onclick={whatIf}>What if…</Button>
  <Button
    icon={SlidersHorizontal}
    label="Planning options"
    disabled={busy}
    onclick={() => dialogs.open(PlanOptionsDialog, {})}
  />
  <Button kind={readyToRelease ? 'plain' : 'primary'} icon={Play} disabled={busy} onclick={() => planning.plan()}>
    Plan again
  </Button>
  <Button kind={readyToRelease ? 'primary' : 'plain'} icon={Send} disabled={!live || stale} onclick={release}>
    Release…
  </Button>
</Headline>
<RunBanner />
{#if !busy}<StaleBanner />{/if}
<PlanBoard {view} />
