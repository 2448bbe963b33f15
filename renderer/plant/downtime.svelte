<script lang="ts">
  import { InputError } from '../../core/model/input-error.js';
  import type { Downtime } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { instantCodec, noteCodec, type Codec } from '../ui/codecs.js';
  import type { Column } from '../ui/column.js';
  import OvenDownDialog from './oven-down-dialog.svelte';
  import PlantTable from './plant-table.svelte';

  interface Row {
    readonly oven: string;
    readonly at: number;
    readonly period: Downtime;
  }

  const rows = $derived(
    app.plant.ovens
      .flatMap(({ id, downtime }) => downtime.map((period, at) => ({ oven: id, at, period })))
      .sort((a, b) => b.period.from - a.period.from),
  );
  const time = $derived(instantCodec(app.format, app.now));

  const replace = ({ oven, at }: Row, ...periods: Downtime[]): Promise<string> =>
    app.editPlant(({ ovens }) => ({
      ovens: ovens.map((other) =>
        other.id === oven ? { ...other, downtime: other.downtime.toSpliced(at, 1, ...periods) } : other,
      ),
    }));

  function change(row: Row, field: keyof Downtime, value: unknown): Promise<string> {
    const period = { ...row.period, [field]: value };
    if (period.from >= period.to) throw new InputError('It would end before it begins. Change the other time first.');
    return replace(row, period);
  }

  const column = (label: string, field: keyof Downtime, codec: Codec<unknown>): Column<Row> => ({
    label,
    widthPx: 160,
    grows: field === 'reason',
    editor: {
      codec,
      required: field !== 'reason',
      value: ({ period }) => period[field],
      commit: (row, value) => change(row, field, value),
    },
  });
</script>

{#if app.plant.ovens.length > 0}
  <PlantTable
    title="Downtime"
    detail="No batch or changeover is planned across it."
    noun="downtime"
    emptyHint="Add maintenance or a breakdown, and plans go around it."
    {rows}
    nameOf={({ oven, period }) => `the downtime of ${oven} on ${app.format.day(period.from)}`}
    columns={[
      { label: 'Oven', widthPx: 140, text: ({ oven }) => oven },
      column('From', 'from', time),
      column('Until', 'to', time),
      column('Reason', 'reason', noteCodec),
    ]}
    onadd={() => dialogs.open(OvenDownDialog, { oven: app.plant.ovens[0]!.id })}
    onremove={(row) => replace(row)}
  />
{/if}
