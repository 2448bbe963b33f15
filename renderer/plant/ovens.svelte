<script lang="ts">
  import { loadMinutesOf, newOven, type PlantOven } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { boardTypeNames, recipeNames } from '../state/names.js';
  import { minutesCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import PickMany from '../ui/pick-many.svelte';
  import { PlantList, type Entry } from './plant-list.js';
  import PlantTable from './plant-table.svelte';
  import { unusedName } from './unused-name.js';

  const list = new PlantList('ovens');
  const USUAL_SLOTS = 48;
  const recipeOptions = $derived(recipeNames(app.shop));
  const boardOptions = $derived(boardTypeNames(app.shop));
  const loading = list.column('Loading (min)', 110, 'loadMinutes', minutesCodec, {
    hint: 'The part of the handling that keeps a loader busy before each batch',
    fallback: ({ row }) => String(loadMinutesOf(row)),
  });

  /** Ovens on one floor tend to be alike, so a new one starts as the last. */
  function another(ovens: readonly PlantOven[]): PlantOven {
    const { slots = USUAL_SLOTS, handlingMinutes = 0, rampMinutes = 0, loadMinutes, staysHot } = ovens.at(-1) ?? {};
    return { ...newOven(unusedName('Oven ', ovens), slots), handlingMinutes, rampMinutes, loadMinutes, staysHot };
  }
</script>

{#snippet recipes(entry: Entry<PlantOven>)}
  <PickMany
    label="Recipes of {entry.row.id}"
    options={recipeOptions}
    chosen={entry.row.recipes}
    onchange={(chosen) => list.change(entry, { recipes: chosen })}
  />
{/snippet}
{#snippet boards(entry: Entry<PlantOven>)}
  <PickMany
    label="Board types of {entry.row.id}"
    options={boardOptions}
    chosen={entry.row.boardTypes}
    onchange={(chosen) => list.change(entry, { boardTypes: chosen })}
  />
{/snippet}

{#snippet heat(entry: Entry<PlantOven>)}
  <input
    type="checkbox"
    style:margin-left="9px"
    aria-label="{entry.row.id} stays hot"
    bind:checked={() => !!entry.row.staysHot, (on) => list.change(entry, { staysHot: on || undefined })}
  />
{/snippet}

<PlantTable
  title="Ovens"
  detail="A slot holds one board. Handling and ramp time are added to every batch."
  noun="oven"
  importsAs="ovens"
  emptyHint="One oven and its slots is enough to get a first plan."
  rows={list.entries}
  nameOf={({ row }) => row.id}
  columns={[
    list.nameColumn('Name', 'oven'),
    list.column('Slots', 70, 'slots', slotsCodec, { required: true }),
    list.column('Handling (min)', 120, 'handlingMinutes', minutesCodec, { hint: 'Loading and unloading' }),
    ...(app.plant.loaders === undefined ? [] : [loading]),
    list.column('Ramp (min)', 100, 'rampMinutes', minutesCodec, { hint: 'Heating up and cooling down' }),
    list.column('Set up for', 120, 'recipe', textCodec, {
      list: 'recipes',
      grows: true,
      hint: 'Its recipe now. Loading a batch sets it.',
    }),
    { label: 'Stays hot', widthPx: 80, cell: heat, hint: 'It does not cool until a crew unloads it' },
    { label: 'Qualified recipes', widthPx: 170, grows: true, cell: recipes },
    { label: 'Board types that fit', widthPx: 170, grows: true, cell: boards },
  ]}
  onadd={() => list.add(another)}
  onremove={(entry) => list.remove(entry)}
/>
