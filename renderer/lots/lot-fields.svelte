<script lang="ts">
  import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
  import { app } from '../state/app.svelte.js';
  import { recipeNames } from '../state/names.js';
  import { minutesAsHoursCodec, moneyCodec, quantityCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import Suggestions from '../ui/suggestions.svelte';
  import TimeField from '../ui/time-field.svelte';
  import type { LotForm } from './lot-form.js';

  let { id = $bindable(), data = $bindable() }: { id: string | undefined; data: LotForm } = $props();

  const listId = $props.id();
  /** What the device and the plant would fill in. */
  const usual = $derived.by(() => {
    const resolution = lotResolver(app.plant)({
      id: '',
      device: data.device,
      quantity: data.quantity,
      urgency: data.urgency,
    });
    return resolution.ok ? resolution.lot : undefined;
  });
</script>

<div class="row">
  <Labelled label="Lot"><Field codec={textCodec} bind:value={id} required /></Labelled>
  <Labelled label="Device"><Field codec={textCodec} bind:value={data.device} list="{listId}-devices" /></Labelled>
  <Labelled label="Quantity"><Field codec={quantityCodec} bind:value={data.quantity} /></Labelled>
</div>
<div class="row">
  <Labelled label="Hours">
    <Field
      codec={minutesAsHoursCodec}
      bind:value={data.minutes}
      required={!usual}
      placeholder={usual && minutesAsHoursCodec.show(usual.minutes)}
    />
  </Labelled>
  <Labelled label="Recipe">
    <Field codec={textCodec} bind:value={data.recipe} placeholder={usual?.recipe} list="{listId}-recipes" />
  </Labelled>
  <Labelled label="Boards">
    <Field codec={slotsCodec} bind:value={data.boards} placeholder={String(usual?.boards ?? 1)} />
  </Labelled>
</div>
<div class="row">
  <Labelled label="Ready"><TimeField bind:value={data.readyAt} /></Labelled>
  <Labelled label="Due"><TimeField bind:value={data.dueAt} /></Labelled>
  <Labelled label="Defer cost">
    <Field
      codec={moneyCodec}
      bind:value={data.deferCost}
      disabled={data.mustRun}
      placeholder={data.mustRun ? 'must run' : String(usual?.deferCost ?? app.plant.costs.deferCost ?? 'must run')}
    />
  </Labelled>
</div>
<div class="row">
  <label class="row">
    <input type="checkbox" bind:checked={() => !!data.mustRun, (on) => (data.mustRun = on || undefined)} />Must run
  </label>
  <label class="row">
    <input type="checkbox" bind:checked={() => !!data.urgency, (on) => (data.urgency = on ? 1 : undefined)} />Hot
  </label>
</div>
<Suggestions id="{listId}-devices" values={app.plant.devices.map((device) => device.id)} />
<Suggestions id="{listId}-recipes" values={recipeNames(app.shop)} />
