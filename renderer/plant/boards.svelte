<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import { boardTypeNames } from '../state/names.js';
  import { stockCodec } from '../ui/codecs.js';
  import type { BoardStock } from '../../core/shop/plant/plant.js';
  import { PlantList } from './plant-list.js';
  import PlantTable from './plant-table.svelte';
  import { unusedName } from './unused-name.js';

  const list = new PlantList('boards');

  /** The next type in use that has no stock yet, with enough to fill every oven, so that adding it limits nothing. */
  const another = (boards: readonly BoardStock[]): BoardStock => ({
    id: boardTypeNames(app.shop)[boards.length] ?? unusedName('Board ', boards),
    count: app.plant.ovens.reduce((sum, { slots }) => sum + slots, 0),
  });
</script>

<PlantTable
  title="Board stock"
  detail="Shared by all ovens. A type that is not listed is unlimited."
  noun="board type"
  importsAs="boards"
  emptyHint="List a board type when its stock can run out."
  rows={list.entries}
  nameOf={({ row }) => row.id}
  columns={[
    list.nameColumn('Board type', 'board'),
    list.column('In stock', 100, 'count', stockCodec, { required: true }),
  ]}
  onadd={() => list.add(another)}
  onremove={(entry) => list.remove(entry)}
/>
