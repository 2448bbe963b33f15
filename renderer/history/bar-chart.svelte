<script lang="ts" generics="Bar extends { label: string }">
  import { scaleBand, scaleLinear } from 'd3-scale';
  import Panel from '../ui/panel.svelte';
  import { NO_FIGURE } from './chart-words.js';

  interface Props {
    title: string;
    /** The figure for the whole period, and what it means. */
    headline: string;
    meaning: string;
    bars: readonly Bar[];
    value: (bar: Bar) => number | undefined;
    /** Drawn as an outline over each bar. */
    planned?: (bar: Bar) => number;
    show: (value: number) => string;
    /** The scale goes at least this far. */
    top?: number;
  }

  const { title, headline, meaning, bars, value, planned, show, top = 1 }: Props = $props();

  const LABEL_PX = 64;
  let width = $state(300);
  let height = $state(120);
  let pointed = $state<number>();

  const x = $derived(scaleBand([...bars.keys()], [42, width - 12]).padding(0.22));
  const barPx = $derived(Math.min(36, x.bandwidth()));
  const middle = (at: number): number => x(at)! + x.bandwidth() / 2;
  const most = $derived(Math.max(top, ...bars.map((bar) => Math.max(value(bar) ?? 0, planned?.(bar) ?? 0))));
  const y = $derived(scaleLinear([0, most], [height - 22, 8]).nice(2));
  const labelStep = $derived(Math.ceil(LABEL_PX / x.step()));

  function words(bar: Bar): string {
    const actual = value(bar);
    return `${bar.label}: ${actual === undefined ? NO_FIGURE : show(actual)}${planned ? `, planned ${show(planned(bar))}` : ''}`;
  }
</script>

<Panel {title} detail={pointed !== undefined && bars[pointed] ? words(bars[pointed]!) : undefined}>
  {#snippet actions()}<strong class="figure">{headline}</strong>{/snippet}
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg role="img" aria-label="{title}. {bars.map(words).join('; ')}" onpointerleave={() => (pointed = undefined)}>
      {#each y.ticks(2) as tick (tick)}
        <line x1="42" x2={width - 12} y1={y(tick)} y2={y(tick)} />
        <text x="37" y={y(tick) + 4} text-anchor="end">{show(tick)}</text>
      {/each}
      {#each bars as bar, at (at)}
        {@const actual = value(bar)}
        {@const left = middle(at) - barPx / 2}
        <g role="presentation" class:pointed={pointed === at} onpointerenter={() => (pointed = at)}>
          <rect class="reach" x={middle(at) - x.step() / 2} width={x.step()} y="0" {height} />
          {#if actual !== undefined}
            <!-- A nought shows as a sliver, unlike a figure that is missing. -->
            <rect
              class="actual"
              x={left}
              width={barPx}
              y={Math.min(y(actual), y(0) - 1.5)}
              height={Math.max(1.5, y(0) - y(actual))}
            />
          {/if}
          {#if planned?.(bar)}<rect
              class="planned"
              x={left}
              width={barPx}
              y={y(planned(bar))}
              height={y(0) - y(planned(bar))}
            />{/if}
          {#if at % labelStep === 0 && middle(at) < width - 24}<text x={middle(at)} y={height - 7} text-anchor="middle">
              {bar.label}
            </text>{/if}
        </g>
      {/each}
    </svg>
  </div>
  <p class="muted small">{meaning}</p>
</Panel>

<style>
  strong {
    padding-right: 6px;
    font-size: var(--text-large);
    white-space: nowrap;
  }
  div {
    position: relative;
    height: clamp(104px, 17vh, 240px);
    margin-top: var(--space-1);
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  p {
    padding: 0 var(--space-3) var(--space-2);
  }
  line {
    stroke: var(--line);
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
  .reach {
    fill: transparent;
  }
  .pointed .reach {
    fill: var(--hover);
  }
  .actual {
    fill: light-dark(#5b8bd6, #5f8fd9);
  }
  .planned {
    fill: none;
    stroke: var(--text);
  }
</style>
