<script lang="ts">
  import { goalOf } from '../../core/shop/plant/goals.js';
  import type { PlantCosts } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { moneyCodec, numberCodec } from '../ui/codecs.js';
  import Setting from './setting.svelte';

  const open = goalOf(app.plant.costs) === undefined;
  const money = $derived(app.plant.currency ?? '');
  const cost = (
    field: Exclude<keyof PlantCosts, 'deferral'>,
  ): { value: number | undefined; oncommit: (value: number | undefined) => unknown } => ({
    value: app.plant.costs[field],
    oncommit: (value) => app.editPlant(({ costs }) => ({ costs: { ...costs, [field]: value } })),
  });
</script>

<details {open}>
  <summary>
    <strong>Advanced: costs.</strong>
    <span class="muted">A goal sets the first five. Ovenbird looks for the plan with the least total.</span>
  </summary>
  <Setting
    label="Finish time"
    hint="Each hour until the last batch ends. Only for a backlog: leave it at 0 where lots keep arriving."
    unit="{money} per hour"
    codec={moneyCodec}
    required
    {...cost('finishPerHour')}
  />
  <Setting
    label="Oven time"
    hint="Each hour that an oven runs: power and wear. Raise it for fewer, fuller batches."
    unit="{money} per hour"
    codec={moneyCodec}
    required
    {...cost('ovenPerHour')}
  />
  <Setting
    label="Waiting"
    hint="Each hour that a lot waits, due or not. Raise it for a shorter cycle time."
    unit="{money} per hour"
    placeholder="0"
    codec={moneyCodec}
    {...cost('waitPerHour')}
  />
  <Setting
    label="Late fee"
    hint="Paid once for each lot that finishes after its due date."
    unit={money}
    placeholder="0"
    codec={moneyCodec}
    {...cost('lateFee')}
  />
  <Setting
    label="Lateness"
    hint="Each hour that a lot is late, unless it or its device says otherwise."
    unit="{money} per hour"
    placeholder="0"
    codec={moneyCodec}
    {...cost('latePerHour')}
  />
  <Setting
    label="Deferring a lot"
    hint="Leaving a lot out of a plan, unless it or its device says otherwise. Empty means that lots must run."
    unit={money}
    placeholder="must run"
    codec={moneyCodec}
    {...cost('deferCost')}
  />
  <Setting
    label="Hot lots"
    hint="How much more the hottest lots pay for deferral and lateness. A lot's own figures are not scaled."
    unit="times"
    codec={numberCodec(1, 1000)}
    required
    {...cost('hotFactor')}
  />
</details>

<style>
  summary {
    padding: 10px var(--space-3);
    outline-offset: -2px;
    cursor: pointer;
  }
</style>
