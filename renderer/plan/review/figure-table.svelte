<script lang="ts">
  import type { Cost } from '../../../core/model/plan.js';
  import { duration, figure } from '../../../core/shop/common/format.js';
  import { proofOf } from '../../../core/shop/release/proof.js';
  import { tickOf } from '../../../core/shop/time/instant.js';
  import Panel from '../../ui/panel.svelte';
  import { COST_PARTS } from '../headline-words.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import type { Costs } from './change-words.js';

  interface Props {
    before: PlanView;
    after: PlanView;
    labels: readonly [string, string];
    costs: Costs;
  }

  const { before, after, labels, costs }: Props = $props();
  const { format } = $derived(after);

  const signed = (change: number, size: string): string =>
    Math.abs(change) < 0.005 ? '' : (change < 0 ? '−' : '+') + size;
  const row = (label: string, was: number, is: number, show: (value: number) => string): string[] => [
    label,
    show(was),
    show(is),
    signed(is - was, show(Math.abs(is - was))),
  ];
  const costRow = (label: string, part: keyof Cost): string[] =>
    row(label, costs[0][part], costs[1][part], (value) => format.money(value));
  const later = $derived(tickOf(before.sheet.finishAt, after.sheet.finishAt));

  const costRows = $derived([
    costRow('Cost', 'total'),
    ...COST_PARTS.filter(([part]) => costs[0][part] + costs[1][part] > 0).map(([part, label]) =>
      costRow(`· ${label}`, part),
    ),
  ]);
  const rows = $derived([
    [
      'Finishes',
      format.dayTime(before.sheet.finishAt),
      format.dayTime(after.sheet.finishAt),
      signed(later, duration(later)),
    ],
    ...(['planned', 'deferred', 'unplaced', 'late'] as const)
      .filter((count) => count !== 'unplaced' || before.figures.unplaced + after.figures.unplaced > 0)
      .map((count) => row(`Lots ${count}`, before.figures[count], after.figures[count], figure)),
    row(
      'Oven fill',
      Math.round(before.figures.fill * 100),
      Math.round(after.figures.fill * 100),
      (value) => `${value}%`,
    ),
    ...(before.figures.unplaced === after.figures.unplaced ? costRows : []),
  ]);
</script>

<Panel title="Side by side" detail={proofOf(after.sheet) && `${labels[1]}: ${proofOf(after.sheet)?.toLowerCase()}`}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must take the focus, for the arrow keys) -->
  <div tabindex="0" role="group" aria-label="Figures">
    <table class="small">
      <thead>
        <tr>
          <td></td>{#each [...labels, 'Change'] as label, at (at)}<th class="number">{label}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as [label, ...cells] (label)}
          <tr class:total={label === 'Cost'}>
            <th scope="row">{label}</th>
            {#each cells as cell, at (at)}<td class="number">{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Panel>

<style>
  div {
    overflow: auto;
    outline-offset: -2px;
  }
  th,
  td {
    padding-block: 1.5px;
    white-space: nowrap;
  }
  tr > :first-child {
    padding-left: var(--space-3);
  }
  .total {
    font-weight: 600;
  }
</style>
