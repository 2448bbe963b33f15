<script lang="ts">
  import { BadgeCheck, TriangleAlert } from '../ui/icons.js';
  import type { Snippet } from 'svelte';
  import { counted, figure } from '../../core/shop/common/format.js';
  import { currentShift } from '../../core/shop/plant/calendar.js';
  import { goalOf, suitsOnlyBacklog } from '../../core/shop/plant/goals.js';
  import { proofOf } from '../../core/shop/release/proof.js';
  import { lotFilter, type StatusFilter } from '../lots/lot-filter.svelte.js';
  import { plantSection } from '../plant/plant-section.svelte.js';
  import Badge from '../ui/badge.svelte';
  import { COST_PARTS, percent, workWords } from './headline-words.js';
  import type { PlanView } from './plan-view.svelte.js';

  const { view, children }: { view: PlanView; children?: Snippet } = $props();
  const { sheet, figures, format } = $derived(view);

  const shiftEnd = $derived(currentShift(view.shop.plant, view.now).to);
  const loads = $derived(sheet.batches.filter(({ state, loadAt }) => state === 'planned' && loadAt < shiftEnd).length);
  const { costs } = $derived(view.shop.plan.basis.plant);
  const goal = $derived(goalOf(costs));
  const proof = $derived(proofOf(sheet));
  const parts = $derived(
    COST_PARTS.filter(([part]) => sheet.cost[part] > 0)
      .map(([part, label]) => `${label} ${format.money(sheet.cost[part])}`)
      .join('\n'),
  );
</script>

{#snippet lots(count: number, words: string, tone: string, filter: StatusFilter)}
  <li>
    {#if count > 0 && view.live}
      <button class="underlined" title="Show these lots" onclick={() => lotFilter.show(filter)}>
        <strong class={tone}>{figure(count)}</strong>
        {words}
      </button>
    {:else}
      <strong class={[count > 0 && tone]}>{figure(count)}</strong> {words}
    {/if}
  </li>
{/snippet}

<section aria-label="Headline">
  <div class="row">
    <h1>{loads > 0 ? `${counted(loads, 'load')} this shift` : 'No load this shift'}</h1>
    {#if sheet.revision}
      <Badge tone="good">Released as revision {sheet.revision}</Badge>
    {:else}
      <Badge>Draft</Badge>
    {/if}
    <span class="grow"></span>
    {@render children?.()}
  </div>
  <div class="row facts">
    <ul class="row muted figure">
      {@render lots(figures.late, 'late', 'bad', 'late')}
      {@render lots(figures.atRisk, 'at risk', 'warn', 'at-risk')}
      {#if figures.unplaced > 0}<li><strong class="bad">{figure(figures.unplaced)}</strong> unplaced</li>{/if}
      <li><strong>{percent(figures.fill)}</strong> oven fill</li>
      <li title="The batches still to load, shared evenly among the ovens">
        <strong>{figure(figures.queued)}</strong>
        in the queue{figures.queueMinutes > 0 ? `, ${workWords(figures.queueMinutes)} of work` : ''}
      </li>
    </ul>
    <p class="row muted small">
      {#if figures.batches > 0}<span>Finishes {format.dayTime(sheet.finishAt)}</span> ·{/if}
      <button class="underlined" title="The goal" disabled={!view.live} onclick={() => plantSection.show('Goal')}>
        {#if !goal && suitsOnlyBacklog(costs)}
          <span class="warn row"><TriangleAlert size={12} />These costs suit only a backlog</span>
        {:else}
          {goal?.label ?? 'Own costs'}
        {/if}
      </button>
      · <span title={parts}>Cost {format.money(sheet.cost.total)}</span>
      {#if proof}
        <Badge
          tone={sheet.status === 'optimal' ? 'good' : 'info'}
          icon={BadgeCheck}
          title="Proven: no plan for these lots can cost less than {format.money(sheet.lowerBound)}."
        >
          {proof}
        </Badge>
      {/if}
    </p>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    padding-left: var(--space-1);
    white-space: nowrap;
  }
  .facts {
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--space-4);
  }
  ul {
    gap: var(--space-4);
  }
  strong {
    font-size: var(--text-large);
    font-weight: 620;
  }
  strong:not(.bad, .warn) {
    color: var(--text);
  }
  p,
  p .row {
    gap: 5px;
  }
</style>
