<script lang="ts">
  import { History } from '../ui/icons.js';
  import { counted, figure } from '../../core/shop/common/format.js';
  import type { Performance } from '../../core/shop/reports/performance.js';
  import { app } from '../state/app.svelte.js';
  import Empty from '../ui/empty.svelte';
  import BarChart from './bar-chart.svelte';
  import { delayWords, NO_FIGURE, percent, rounded } from './chart-words.js';
  import FigureRows from './figure-rows.svelte';

  const { performance }: { performance: Performance } = $props();
  const { total, spans: bars, ovens, boardTypes, stillOpen, period, unit } = $derived(performance);

  const inHours = (hours: number | undefined): string => (hours === undefined ? NO_FIGURE : `${rounded(hours)} h`);
</script>

{#if bars.length === 0}
  <Empty
    icon={History}
    title="Nothing on record in this period"
    hint="The charts are drawn from the loads and unloads that you record."
  />
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, so the keyboard must reach it.) -->
  <section aria-label="Charts" tabindex="0">
    <p class="muted">
      {counted(total.finished, 'lot')} finished and {counted(total.loads, 'load')}, from {app.format.full(period.from)} to
      {app.format.full(Math.min(period.to, app.now))}. A bar is a {unit}.
    </p>
    <BarChart
      title="On time"
      headline={percent(total.onTime)}
      meaning="Of the {counted(total.withDueDate, 'finished lot')} with a due date.{stillOpen > 0
        ? ` ${counted(stillOpen, 'more is', 'more are')} overdue and not done.`
        : ''}"
      {bars}
      value={({ onTime }) => onTime}
      show={percent}
    />
    <BarChart
      title="Cycle time"
      headline={inHours(total.cycleHours)}
      meaning="The median, from arrival to the end of burn-in."
      {bars}
      value={({ cycleHours }) => cycleHours}
      show={inHours}
    />
    <BarChart
      title="Planned and actual loads"
      headline={percent(total.asPlanned)}
      meaning="Made within an hour of the released time.{total.delayMinutes === undefined
        ? ''
        : ` Median: ${delayWords(total.delayMinutes)}.`} Outlines are planned."
      {bars}
      value={({ loads }) => loads}
      planned={({ plannedLoads }) => plannedLoads}
      show={figure}
      top={2}
    />
    <BarChart
      title="Oven use"
      headline={percent(total.use)}
      meaning="Of all hours, those running."
      {bars}
      value={({ use }) => use}
      show={percent}
    />
    <BarChart
      title="Oven fill"
      headline={percent(total.fill)}
      meaning="Of the slots of running ovens, those with a board."
      {bars}
      value={({ fill }) => fill}
      show={percent}
    />
    <BarChart
      title="Board use"
      headline={rounded(total.boards)}
      meaning="Boards in the ovens, on average."
      {bars}
      value={({ boards }) => boards}
      show={rounded}
    />
    <FigureRows
      title="By oven"
      head={['Oven', 'Loads', 'Use', 'Fill']}
      rows={ovens.map(({ oven, loads, use, fill }) => [oven, figure(loads), percent(use), percent(fill)])}
    />
    <FigureRows
      title="By board type"
      head={['Type', 'Average', 'Most', 'Stock', 'Use']}
      rows={boardTypes.map(({ type, mean, peak, stock }) => [
        type || 'No type',
        rounded(mean),
        figure(peak),
        stock === undefined ? NO_FIGURE : figure(stock),
        percent(stock ? mean / stock : undefined),
      ])}
    />
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    grid-auto-rows: max-content;
    gap: 10px;
    overflow: auto;
  }
  p {
    grid-column: 1 / -1;
    padding-left: var(--space-1);
  }
  @media (width < 1000px) {
    section {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
