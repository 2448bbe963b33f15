<script lang="ts">
  import { BadgeCheck } from '../ui/icons.js';
  import type { Snippet } from 'svelte';
  import { counted, figure } from '../../core/shop/common/format.js';
  import { proofOf } from '../../core/shop/release/proof.js';
  import Badge from '../ui/badge.svelte';
  import { COST_PARTS, percent, savingOf } from './headline-words.js';
  import type { PlanView } from './plan-view.svelte.js';

  const { view, children }: { view: PlanView; children?: Snippet } = $props();
  const { sheet, figures, format } = $derived(view);

  const proof = $derived(proofOf(sheet));
  const saving = $derived(savingOf(view.shop.plan, format));
  const parts = $derived(
    COST_PARTS.filter(([part]) => sheet.cost[part] > 0)
      .map(([part, label]) => `${label.toLowerCase()} ${format.money(sheet.cost[part])}`)
      .join(' · '),
  );
</script>

<section aria-label="Headline">
  <div class="row title">
    <h1>{figures.batches > 0 ? `Finishes ${format.dayTime(sheet.finishAt)}` : 'Nothing to load'}</h1>
    {#if sheet.revision}
      <Badge tone="good">Released as revision {sheet.revision}</Badge>
    {:else}
      <Badge>Draft</Badge>
    {/if}
    <dl class="row grow figure">
      <div>
        <dt>{figures.planned === 1 ? 'lot' : 'lots'} in {counted(figures.batches, 'batch', 'batches')}</dt>
        <dd>{figure(figures.planned)}</dd>
      </div>
      <div>
        <dt>deferred</dt>
        <dd>{figure(figures.deferred)}</dd>
      </div>
      {#if figures.unplaced > 0}<div>
          <dt>unplaced</dt>
          <dd class="bad">{figure(figures.unplaced)}</dd>
        </div>{/if}
      <div>
        <dt>late</dt>
        <dd class:bad={figures.late > 0}>{figure(figures.late)}</dd>
      </div>
      <div>
        <dt>oven fill</dt>
        <dd>{percent(figures.fill)}</dd>
      </div>
    </dl>
    {@render children?.()}
  </div>
  <p class="row">
    <strong>Cost {format.money(sheet.cost.total)}</strong>
    <span class="muted clip" title={parts}>{parts}</span>
    <span class="grow"></span>
    {#if saving}<span
        title="The by-hand rule: when an oven frees up, fill it with the most urgent lots that can go together."
      >
        {saving}
      </span>{/if}
    {#if proof}
      <Badge
        tone={sheet.status === 'optimal' ? 'good' : 'info'}
        icon={BadgeCheck}
        title="Proven: no plan can cost less than {format.money(sheet.lowerBound)}."
      >
        {proof}
      </Badge>
    {/if}
  </p>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-1);
    padding-left: var(--space-1);
    white-space: nowrap;
  }
  dl {
    gap: 2px var(--space-4);
    flex-wrap: wrap;
    margin-left: var(--space-3);
  }
  dl div {
    display: flex;
    align-items: baseline;
    gap: var(--space-1);
  }
  dd {
    order: -1;
    font-size: var(--text-large);
    font-weight: 620;
  }
  dt {
    color: var(--muted);
  }
</style>
