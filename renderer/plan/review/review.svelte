<script lang="ts">
  import { Check } from '../../ui/icons.js';
  import { withActions } from '../../../core/shop/actions/apply.js';
  import { costFrom, lotChanges } from '../../../core/shop/release/compare.js';
  import type { PlannedShop } from '../../../core/shop/planning/shop-plan.js';
  import { withPlan } from '../../../core/shop/planning/batch-ids.js';
  import { costToCome } from '../../../core/shop/planning/what-if.js';
  import { shopOf } from '../../../core/shop/workspace/workspace.js';
  import { app } from '../../state/app.svelte.js';
  import { planning } from '../../state/planning.svelte.js';
  import Banner from '../../ui/banner.svelte';
  import Button from '../../ui/button.svelte';
  import { PlanView } from '../plan-view.svelte.js';
  import RunBanner from '../run-banner.svelte';
  import { summaryOf, verdictOf, type Costs } from './change-words.js';
  import Comparison from './comparison.svelte';
  import PinChanges from './pin-changes.svelte';
  import TradeOffChart from './trade-off-chart.svelte';

  const { shop }: { shop: PlannedShop } = $props();
  const { proposals, request } = $derived(planning.state);

  const TITLES = {
    plan: 'The new plan',
    'what-if': 'What if',
    'trade-off': 'Finish sooner, or defer less: pick a point on the chart',
  };
  const purpose = $derived(request?.purpose ?? 'plan');
  let pickedId = $state<number>();
  // The fallback covers the moment between the proposals going and this component with them.
  const proposal = $derived(proposals.find(({ id }) => id === pickedId) ?? proposals[0]);
  const tried = $derived(proposal?.actions ?? []);
  const copy = $derived(planning.outdated ? shop : shopOf(withActions(app.workspace, tried, app.now), app.now));
  const draft = $derived(proposal?.draft);
  const baseline = $derived(proposal?.baseline);

  const before = new PlanView(() => ({ shop: baseline ? withPlan(shop, baseline) : shop, now: app.now }));
  const after = new PlanView(() => ({
    shop: draft ? withPlan(copy, draft) : shop,
    now: app.now,
    changing: planning.running,
  }));
  const disabled = $derived(planning.running || planning.outdated);
  const changes = $derived(lotChanges(before.sheet, after.sheet));
  const costs = $derived<Costs>(
    baseline && draft
      ? [costToCome(baseline), costToCome(draft)]
      : [costFrom(shop, after.sheet.startAt), after.sheet.cost],
  );
  const verdict = $derived(
    verdictOf(costs[1].total - costs[0].total, after.figures.unplaced - before.figures.unplaced, tried, app.format),
  );
</script>

<header class="row">
  <div class="grow">
    <h1 class="clip" title={planning.question}>{planning.question || TITLES[purpose]}</h1>
    <p class="muted clip">
      <strong>{verdict}</strong>
      {summaryOf(changes)}
    </p>
  </div>
  <Button onclick={() => planning.discard()}>Discard</Button>
  <Button kind="primary" icon={Check} {disabled} onclick={() => planning.adopt(proposal!.id)}>
    {purpose === 'plan' ? 'Accept' : 'Adopt'}
  </Button>
</header>
<RunBanner />
{#if planning.outdated && request}
  <Banner tone="warn">
    The data has changed since this was planned, so it cannot replace the current plan.
    {#snippet actions()}<Button small onclick={() => planning.start(request, planning.question)}>
        Plan it again
      </Button>{/snippet}
  </Banner>
{/if}
<PinChanges changes={draft?.pinChanges ?? []} />
<Comparison
  {before}
  {after}
  {changes}
  {costs}
  labels={baseline ? ['Without it', 'With it'] : ['Current plan', 'New plan']}
  chart={purpose === 'trade-off' ? chart : undefined}
/>

{#snippet chart()}<TradeOffChart {proposals} pickedId={proposal?.id} onpick={(id) => (pickedId = id)} />{/snippet}

<style>
  header {
    padding-left: var(--space-1);
  }
  strong {
    color: var(--text);
  }
</style>
