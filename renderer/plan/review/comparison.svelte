<script lang="ts">
  import { ArrowRight, Equal } from '../../ui/icons.js';
  import type { Snippet } from 'svelte';
  import type { LotChange } from '../../../core/shop/release/compare.js';
  import { counted } from '../../../core/shop/common/format.js';
  import Badge from '../../ui/badge.svelte';
  import Empty from '../../ui/empty.svelte';
  import Later from '../../ui/later.svelte';
  import Panel from '../../ui/panel.svelte';
  import VirtualList from '../../ui/virtual-list.svelte';
  import type { PlanView } from '../plan-view.svelte.js';
  import { extentOf } from '../timeline/extent.js';
  import Timeline from '../timeline/timeline.svelte';
  import { Viewport } from '../timeline/viewport.svelte.js';
  import ZoomControls from '../timeline/zoom-controls.svelte';
  import { CHANGE_WORDS, placeWords, type Costs } from './change-words.js';
  import FigureTable from './figure-table.svelte';

  interface Props {
    before: PlanView;
    after: PlanView;
    labels: readonly [before: string, after: string];
    changes: readonly LotChange[];
    costs: Costs;
    chart?: Snippet;
  }

  const { before, after, labels, changes, costs, chart }: Props = $props();

  const viewport = new Viewport(() => extentOf(before, after));
  const changed = $derived(new Set(changes.map(({ lot }) => lot)));

  function select(lot: string): void {
    before.selectLot(lot);
    after.selectLot(lot);
  }
</script>

<div class="comparison">
  <div class="timelines">
    {#each [before, after] as view, side (side)}
      <Panel title={labels[side]!} detail={side === 0 ? 'Batches that change are in colour' : undefined}>
        {#snippet actions()}{#if side === 1}<ZoomControls {viewport} />{/if}{/snippet}
        <Timeline
          label="{labels[side]} timeline"
          {view}
          {viewport}
          isChanged={({ lots }) => lots.some(({ id }) => changed.has(id))}
        />
      </Panel>
    {/each}
  </div>
  <div class="details" class:charted={chart}>
    {@render chart?.()}
    <Later waits={after.isLarge}><FigureTable {before} {after} {labels} {costs} /></Later>
    <Panel title="What changes" detail={changes.length > 0 ? counted(changes.length, 'lot') : undefined}>
      {#if changes.length === 0}
        <Empty
          icon={Equal}
          title="Nothing moves"
          hint="Every lot keeps its oven, and its time to within a quarter of an hour."
        />
      {:else}
        <VirtualList label="Lots that change" items={changes} heightPx={28}>
          {#snippet children(change)}
            {@const [label, tone] = CHANGE_WORDS[change.kind]}
            <button class="grow" onclick={() => select(change.lot)}>
              <strong class="clip" title={change.lot}>{change.lot}</strong>
              <span><Badge {tone}>{label}</Badge></span>
              <span class="muted clip was">{placeWords(change.before, before.format)}</span>
              <ArrowRight size={12} color="var(--muted)" />
              <span class="clip">{placeWords(change.after, after.format)}</span>
            </button>
          {/snippet}
        </VirtualList>
      {/if}
    </Panel>
  </div>
</div>

<style>
  .comparison {
    display: grid;
    flex: 1;
    grid-template: minmax(0, max-content) minmax(210px, 1fr) / minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  .timelines,
  .details {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-rows: minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  @media (max-height: 620px) {
    .comparison {
      flex: 1 0 auto;
      grid-template-rows: max-content minmax(240px, 1fr);
    }
    .timelines {
      max-height: calc(100vh - 124px);
    }
    .details {
      contain: size;
    }
  }
  button {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) 84px minmax(0, 3fr) 12px minmax(0, 3fr);
    align-items: center;
    gap: var(--space-2);
  }
  .charted button {
    grid-template-columns: minmax(min-content, 2fr) 84px 12px minmax(0, 3fr);
  }
  .charted .was {
    display: none;
  }
</style>
