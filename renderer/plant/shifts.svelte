<script lang="ts">
  import { WEEKDAYS } from '../../core/shop/common/format.js';
  import type { Shift } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { clockCodec, textCodec } from '../ui/codecs.js';
  import { PlantList, type Entry } from './plant-list.js';
  import PlantTable from './plant-table.svelte';

  const list = new PlantList('shifts');
  const USUAL = [
    { name: 'Early', start: '06:00', end: '14:00' },
    { name: 'Late', start: '14:00', end: '22:00' },
    { name: 'Night', start: '22:00', end: '06:00' },
  ];

  function setDay(entry: Entry<Shift>, day: number, on: boolean): Promise<unknown> {
    const others = entry.row.days.filter((other) => other !== day);
    return list.change(entry, { days: on ? [...others, day].sort() : others });
  }
</script>

{#snippet days(entry: Entry<Shift>)}
  {#each WEEKDAYS as name, at (name)}
    <label class="row">
      <input
        type="checkbox"
        aria-label="{entry.row.name} on {name}"
        bind:checked={() => entry.row.days.includes(at + 1), (on) => setDay(entry, at + 1, on)}
      />
      {name}
    </label>
  {/each}
{/snippet}

<PlantTable
  title="Shifts"
  detail="Batches are loaded only while a crew is in. Times are in {app.plant.timeZone}."
  noun="shift"
  emptyHint="With no shifts, a crew is taken to be there at all hours."
  rows={list.entries}
  nameOf={({ row, at }) => row.name || `shift ${at + 1}`}
  columns={[
    list.column('Name', 160, 'name', textCodec, { grows: true }),
    list.column('From', 80, 'start', clockCodec, { required: true }),
    list.column('Until', 80, 'end', clockCodec, { required: true, hint: 'On the next day, if not after the start' }),
    { label: 'Begins on', widthPx: 460, grows: true, cell: days },
  ]}
  onadd={() => list.add((shifts) => ({ ...USUAL[shifts.length % USUAL.length]!, days: [1, 2, 3, 4, 5] }))}
  onremove={(entry) => list.remove(entry)}
/>

<style>
  label {
    gap: var(--space-1);
    padding-left: 9px;
  }
</style>
