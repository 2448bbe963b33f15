<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import { recipeNames } from '../state/names.js';
  import { noteCodec, numberCodec } from '../ui/codecs.js';
  import AddUnlisted from './add-unlisted.svelte';
  import { PlantList } from './plant-list.js';
  import PlantTable from './plant-table.svelte';
  import { unusedName } from './unused-name.js';

  const list = new PlantList('recipes');
</script>

<PlantTable
  title="Recipes"
  detail="Only lots with the same recipe share a batch."
  noun="recipe"
  emptyHint="A lot may name any recipe. List them here to note their temperature."
  rows={list.entries}
  nameOf={({ row }) => row.id}
  columns={[
    list.nameColumn('Name', 'recipe'),
    list.column('Temperature (°C)', 140, 'temperatureC', numberCodec(-273, 1000)),
    list.column('Note', 400, 'note', noteCodec, { grows: true }),
  ]}
  onadd={() => list.add((rows) => ({ id: unusedName('Recipe ', rows) }))}
  onremove={(entry) => list.remove(entry)}
>
  {#snippet tools()}
    <AddUnlisted
      names={recipeNames(app.shop)}
      listed={app.plant.recipes}
      onadd={(ids) => list.add(() => ids.map((id) => ({ id })))}
    />
  {/snippet}
</PlantTable>
