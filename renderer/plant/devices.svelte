<script lang="ts">
  import { counted } from '../../core/shop/common/format.js';
  import type { Device } from '../../core/shop/plant/plant.js';
  import { describeSteps, deviceFieldsOf, passesOf } from '../../core/shop/plant/steps.js';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { hoursCodec, moneyCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import AddUnlisted from './add-unlisted.svelte';
  import { PlantList, type Entry } from './plant-list.js';
  import PlantTable from './plant-table.svelte';
  import StepsDialog from './steps-dialog.svelte';
  import { unusedName } from './unused-name.js';

  const list = new PlantList('devices');
  let search = $state('');

  const rows = $derived(list.entries.filter(({ row }) => row.id.toLowerCase().includes(search.trim().toLowerCase())));
  const inUse = $derived([...new Set(app.shop.lots.flatMap(({ device }) => device ?? []))]);
  const { costs, testWindowHours, targetCycleHours } = $derived(app.plant);

  function add(): Promise<unknown> {
    search = '';
    return list.add((devices) => ({ id: unusedName('Device ', devices) }));
  }

  const editSteps = (entry: Entry<Device>): Promise<void> =>
    dialogs.open(StepsDialog, {
      title: `Steps of ${entry.row.id}`,
      steps: passesOf(entry.row),
      onsave: (changed) => list.change(entry, deviceFieldsOf(changed)),
    });
</script>

{#snippet steps(entry: Entry<Device>)}
  {@const passes = passesOf(entry.row)}
  <button
    class="link"
    class:muted={passes.length === 1}
    style:padding-inline="9px"
    aria-label="Steps of {entry.row.id}: {passes.length}"
    title={describeSteps(passes)}
    onclick={() => editSteps(entry)}
  >
    {counted(passes.length, 'step')}
  </button>
{/snippet}

<PlantTable
  title="Devices"
  detail="They fill in what a lot list leaves out. Values in italics are the plant's."
  noun="device"
  importsAs="devices"
  emptyHint={search
    ? 'None has that in its name.'
    : 'With a device table, a lot list needs only the lot, the device and the quantity.'}
  {rows}
  nameOf={({ row }) => row.id}
  columns={[
    list.nameColumn('Name', 'device'),
    list.column('Recipe', 90, 'recipe', textCodec, { list: 'recipes', grows: true }),
    list.column('Hours', 66, 'hours', hoursCodec),
    list.column('Most hours', 88, 'maxHours', hoursCodec, { hint: 'The longest burn-in that it tolerates' }),
    {
      label: 'Steps',
      widthPx: 68,
      cell: steps,
      hint: 'Passes through an oven. The columns before it are the first one’s',
    },
    list.column('Board type', 100, 'boardType', textCodec, { list: 'board-types', grows: true }),
    list.column('Sockets per board', 126, 'socketsPerBoard', slotsCodec),
    list.column('Cycle time (h)', 104, 'targetCycleHours', hoursCodec, {
      hint: 'A lot with no due date is due this long after it arrives',
      fallback: () => targetCycleHours?.toString(),
    }),
    list.column('Defer cost', 86, 'deferCost', moneyCodec, { fallback: () => String(costs.deferCost ?? 'must run') }),
    list.column('Late fee', 76, 'lateFee', moneyCodec, { fallback: () => costs.lateFee?.toString() }),
    list.column('Late per hour', 100, 'latePerHour', moneyCodec, { fallback: () => costs.latePerHour?.toString() }),
    list.column('Test within (h)', 110, 'testWindowHours', hoursCodec, { fallback: () => String(testWindowHours) }),
  ]}
  onadd={add}
  onremove={(entry) => list.remove(entry)}
>
  {#snippet tools()}
    <input type="search" aria-label="Search devices" placeholder="Search" style:--control="24px" bind:value={search} />
    <AddUnlisted names={inUse} listed={app.plant.devices} onadd={(ids) => list.add(() => ids.map((id) => ({ id })))} />
  {/snippet}
</PlantTable>
