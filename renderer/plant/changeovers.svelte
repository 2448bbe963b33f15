<script lang="ts">
  import type { PlantChangeover } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { recipeNames } from '../state/names.js';
  import Button from '../ui/button.svelte';
  import { minutesCodec, moneyCodec } from '../ui/codecs.js';
  import type { Column } from '../ui/column.js';
  import Empty from '../ui/empty.svelte';
  import Grid from '../ui/grid.svelte';
  import Panel from '../ui/panel.svelte';

  const FIELDS = [
    ['minutes', 'Minutes'],
    ['cost', 'Cost'],
  ] as const;
  let field = $state<'minutes' | 'cost'>('minutes');

  const pair = (from: string, to: string): string => JSON.stringify([from, to]);
  const changeovers = $derived(app.plant.changeovers);
  const byPair = $derived(new Map(changeovers.map((entry) => [pair(entry.from, entry.to), entry])));
  const recipes = $derived([
    ...new Set([...recipeNames(app.shop), ...changeovers.flatMap(({ from, to }) => [from, to])]),
  ]);

  function set(from: string, to: string, change: Partial<PlantChangeover>): Promise<string> {
    return app.editPlant((plant) => {
      const old = plant.changeovers.find((entry) => entry.from === from && entry.to === to);
      const entry = { from, to, minutes: 0, cost: 0, ...old, ...change };
      const all = old
        ? plant.changeovers.map((other) => (other === old ? entry : other))
        : [...plant.changeovers, entry];
      return { changeovers: all.filter(({ minutes, cost }) => minutes + cost > 0) };
    });
  }

  const columns: Column<string>[] = $derived([
    { label: 'From', widthPx: 140, text: (from: string) => from },
    ...recipes.map((to) => ({
      label: `To ${to}`,
      widthPx: 120,
      editor: {
        codec: field === 'minutes' ? minutesCodec : moneyCodec,
        value: (from: string) => byPair.get(pair(from, to))?.[field] || undefined,
        fallback: () => '0',
        commit: (from: string, value: unknown) => set(from, to, { [field]: value ?? 0 }),
      },
    })),
  ]);
</script>

<Panel
  title="Changeovers"
  detail="The time and cost of setting an oven up for another recipe. It runs directly before the load."
  style="flex: 0 1 auto"
>
  {#snippet actions()}
    {#each FIELDS as [option, label] (option)}
      <Button small kind="quiet" aria-pressed={field === option} onclick={() => (field = option)}>{label}</Button>
    {/each}
  {/snippet}
  {#if recipes.length === 0}
    <Empty title="No recipes to change between" />
  {:else}
    <Grid
      label="Changeovers"
      rows={recipes}
      {columns}
      keyOf={(recipe) => recipe}
      nameOf={(recipe) => `a changeover from ${recipe}, ${field}`}
    />
  {/if}
</Panel>
