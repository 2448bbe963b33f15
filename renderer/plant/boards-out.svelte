<script lang="ts">
  import { InputError } from '../../core/model/input-error.js';
  import type { BoardsOut } from '../../core/shop/plant/plant.js';
  import { DAY_MS, floorToMinute } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import { noteCodec, slotsCodec } from '../ui/codecs.js';
  import type { Column } from '../ui/column.js';
  import Field from '../ui/field.svelte';
  import FormDialog from '../ui/form-dialog.svelte';
  import Labelled from '../ui/labelled.svelte';
  import TimeField from '../ui/time-field.svelte';
  import { downtimeColumns, downtimeRows, type DowntimeRow } from './downtime-columns.js';
  import PlantTable from './plant-table.svelte';

  type Row = DowntimeRow<BoardsOut>;

  const rows = $derived(downtimeRows(app.plant.boards));
  let adding = $state<{ id: string; count: number; from: number; to: number; reason?: string }>();

  const replace = ({ id, at }: Omit<Row, 'period'>, ...periods: BoardsOut[]): Promise<string> =>
    app.editPlant(({ boards }) => ({
      boards: boards.map((stock) =>
        stock.id === id ? { ...stock, downtime: (stock.downtime ?? []).toSpliced(at, 1, ...periods) } : stock,
      ),
    }));

  const count: Column<Row> = {
    label: 'Boards',
    widthPx: 80,
    editor: {
      codec: slotsCodec,
      required: true,
      value: ({ period }) => period.count,
      commit: (row, value) => replace(row, { ...row.period, count: value as number }),
    },
  };

  async function begin(): Promise<void> {
    const from = floorToMinute(app.now);
    adding = { id: app.plant.boards[0]!.id, count: 1, from, to: from + DAY_MS };
  }

  function add(): Promise<string> {
    const { id, ...period } = adding!;
    if (period.to <= period.from)
      throw new InputError('They would be back before they go. Give a later time under "Expected back".');
    return replace({ id, at: Infinity }, period);
  }
</script>

{#if app.plant.boards.length > 0}
  <PlantTable
    title="Boards out of service"
    detail="They are taken from the stock for that time."
    noun="repair"
    emptyHint="Add boards that are away for repair or cleaning, and plans do without them."
    {rows}
    nameOf={({ id, period }) => `the ${id} boards out on ${app.format.day(period.from)}`}
    columns={[{ label: 'Board type', widthPx: 140, text: ({ id }) => id }, count, ...downtimeColumns(replace)]}
    onadd={begin}
    onremove={(row) => replace(row)}
  />
{/if}

{#if adding}
  <FormDialog
    title="Take boards out of service"
    submitLabel="Add"
    widthPx={480}
    onsubmit={add}
    onclose={() => (adding = undefined)}
  >
    <div class="row">
      <Labelled label="Board type">
        <select bind:value={adding.id}>
          {#each app.plant.boards as { id } (id)}<option>{id}</option>{/each}
        </select>
      </Labelled>
      <Labelled label="Boards"><Field codec={slotsCodec} bind:value={adding.count} required /></Labelled>
    </div>
    <div class="row">
      <Labelled label="From"><TimeField bind:value={adding.from} required /></Labelled>
      <Labelled label="Expected back"><TimeField bind:value={adding.to} required /></Labelled>
    </div>
    <Labelled label="Reason"><Field codec={noteCodec} bind:value={adding.reason} /></Labelled>
  </FormDialog>
{/if}
