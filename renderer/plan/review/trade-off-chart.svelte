<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import type { Proposal } from '../../../core/contract/planning.js';
  import { finishOf } from '../../../core/model/plan.js';
  import { counted } from '../../../core/shop/common/format.js';
  import { instantOf } from '../../../core/shop/time/instant.js';
  import { app } from '../../state/app.svelte.js';
  import { planning } from '../../state/planning.svelte.js';
  import Panel from '../../ui/panel.svelte';

  interface Props {
    proposals: readonly Proposal[];
    pickedId: number | undefined;
    onpick: (id: number) => void;
  }

  const { proposals, pickedId, onpick }: Props = $props();
  const { format } = $derived(app);

  let width = $state(400);
  let height = $state(200);

  /** A point that another beats on both counts is no choice. Of equals, the first stands for all. */
  const points = $derived(
    proposals
      .map(({ id, draft: { basis, plan } }) => {
        const finishAt = instantOf(basis.startAt, finishOf(plan));
        const label = `Finishes ${format.dayTime(finishAt)}, defers ${counted(plan.deferred.length, 'lot')} for ${format.money(plan.cost.deferral)}`;
        return { id, hours: finishOf(plan) / 60, cost: plan.cost.deferral, label };
      })
      .filter(
        (point, at, all) =>
          at === 0 ||
          point.id === pickedId ||
          !all.some(
            ({ hours, cost }, other) =>
              hours <= point.hours && cost <= point.cost && (other < at || hours < point.hours || cost < point.cost),
          ),
      )
      .sort((a, b) => a.hours - b.hours),
  );
  const x = $derived(
    scaleLinear([Math.max(0, points[0]!.hours - 1), points.at(-1)!.hours + 1], [62, width - 22]).nice(5),
  );
  const y = $derived(scaleLinear([0, Math.max(1, ...points.map(({ cost }) => cost))], [height - 36, 14]).nice(4));
</script>

<Panel
  title="Deferral cost by finish time"
  detail={points.length === 1 && !planning.running ? 'No other finish is worth having' : undefined}
>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} aria-hidden="true">
      {#each y.ticks(4) as tick (tick)}
        <line x1={x.range()[0]} x2={x.range()[1]} y1={y(tick)} y2={y(tick)} />
        <text x="56" y={y(tick) + 4} text-anchor="end">{format.money(tick)}</text>
      {/each}
      {#each x.ticks(5) as tick (tick)}<text x={x(tick)} y={height - 20} text-anchor="middle">{tick}</text>{/each}
      <text x={(width + 40) / 2} y={height - 6} text-anchor="middle">Hours until the last batch ends</text>
      <polyline points={points.map(({ hours, cost }) => `${x(hours)},${y(cost)}`).join(' ')} />
    </svg>
    {#each points as { id, hours, cost, label } (id)}
      <button
        style:left="{x(hours)}px"
        style:top="{y(cost)}px"
        aria-label={label}
        title={label}
        aria-pressed={id === pickedId}
        onclick={() => onpick(id)}
      ></button>
    {/each}
  </div>
</Panel>

<style>
  div {
    position: relative;
    flex: 1;
  }
  svg,
  button {
    position: absolute;
  }
  line {
    stroke: var(--line);
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
  polyline {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.5;
  }
  button {
    width: 14px;
    height: 14px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    outline-offset: 2px;
    background: var(--surface);
    translate: -50% -50%;
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    scale: 1.25;
  }
</style>
