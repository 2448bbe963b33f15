<script lang="ts">
  import type { PlantCosts } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { moneyCodec, numberCodec } from '../ui/codecs.js';
  import Panel from '../ui/panel.svelte';
  import Setting from './setting.svelte';

  const money = $derived(app.plant.currency ?? '');
  const cost = (
    field: Exclude<keyof PlantCosts, 'deferral'>,
  ): { value: number | undefined; oncommit: (value: number | undefined) => unknown } => ({
    value: app.plant.costs[field],
    oncommit: (value) => app.editPlant(({ costs }) => ({ costs: { ...costs, [field]: value } })),
  });
</script>

<Panel
  title="Costs"
  detail="Ovenbird looks for the plan with the least total. Only their sizes against each other matter."
  style="max-width: 900px; overflow: auto"
>
  <Setting
    label="Finish time"
    hint="Each hour until the last batch ends. Raise it to finish sooner and defer more."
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
    label="Deferring a lot"
    hint="Leaving a lot out of a plan, unless it or its device says otherwise. Empty means that lots must run."
    unit={money}
    placeholder="must run"
    codec={moneyCodec}
    {...cost('deferCost')}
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
    label="Hot lots"
    hint="How much more the hottest lots pay for deferral and lateness. A lot's own figures are not scaled."
    unit="times"
    codec={numberCodec(1, 1000)}
    required
    {...cost('hotFactor')}
  />
</Panel>
