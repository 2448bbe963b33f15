<script lang="ts">
  import type { Downtime } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { downtimeColumns, downtimeRows, type DowntimeRow } from './downtime-columns.js';
  import OvenDownDialog from './oven-down-dialog.svelte';
  import PlantTable from './plant-table.svelte';

  const rows = $derived(downtimeRows(app.plant.ovens));

  const replace = ({ id, at }: DowntimeRow<Downtime>, ...periods: Downtime[]): Promise<string> =>
    app.editPlant(({ ovens }) => ({
      ovens: ovens.map((oven) =>
        oven.id === id ? { ...oven, downtime: oven.downtime.toSpliced(at, 1, ...periods) } : oven,
      ),
    }));
</script>

{#if app.plant.ovens.length > 0}
  <PlantTable
    title="Downtime"
    detail="No batch or changeover is planned across it."
    noun="downtime"
    emptyHint="Add maintenance or a breakdown, and plans go around it."
    {rows}
    nameOf={({ id, period }) => `the downtime of ${id} on ${app.format.day(period.from)}`}
    columns={[{ label: 'Oven', widthPx: 140, text: ({ id }) => id }, ...downtimeColumns(replace)]}
    onadd={() => dialogs.open(OvenDownDialog, { oven: app.plant.ovens[0]!.id })}
    onremove={(row) => replace(row)}
  />
{/if}
