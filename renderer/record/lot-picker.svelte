<script lang="ts">
  import { untrack } from 'svelte';
  import { counted, duration } from '../../core/shop/common/format.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import { jobToLoad, lotIdOf, lotNamedIn } from '../../core/shop/floor/jobs.js';
  import { statusOf, stepWords, type ShopLot } from '../../core/shop/floor/lot.js';
  import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
  import { hasWords, wordsIn } from '../../core/shop/orders/search.js';
  import { barTo } from '../../core/shop/release/scan.js';
  import type { Instant } from '../../core/shop/time/instant.js';
  import { STATUS_BADGES } from '../lots/status-badges.js';
  import { refuseScan, takeLotScans } from '../scan/lot-scans.js';
  import { sound } from '../scan/sounds.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';

  /** The lots of a load. Those first given stay at the top, ticked or not, and a search finds any other. */
  let { ids = $bindable(), at, recipe }: { ids: string[]; at: Instant; recipe: string | undefined } = $props();

  const MOST_OFFERED = 60;
  const given = untrack(() => [...ids]);
  const givenLots = [...given, ...given.map(lotNamedIn)];
  let search = $state('');

  const lots = $derived(everyLot(app.workspace));
  const resolve = $derived(lotResolver(app.plant));
  const recipeOf = (lot: ShopLot): string | undefined => {
    const resolution = resolve(lot);
    return resolution.ok ? resolution.lot.recipe : lot.recipe;
  };
  const found = $derived.by(() => {
    const words = wordsIn(search);
    const suits = (lot: ShopLot): boolean =>
      words.length > 0
        ? lot.stage !== 'split' && hasWords({ ...lot, recipe: recipeOf(lot) }, words)
        : lot.stage === 'waiting' && lot.goneAt === undefined && (recipe === undefined || recipeOf(lot) === recipe);
    return [...lots.values()].filter((lot) => !givenLots.includes(lot.id) && suits(lot)).slice(0, MOST_OFFERED);
  });
  const shown = $derived.by(() => {
    const offered = found.map(({ id }) => id);
    const hidden = ids.filter((id) => !given.includes(id) && !offered.includes(id));
    return [...given, ...hidden, ...offered].flatMap((id) => {
      const lot = jobToLoad(lots, id, at);
      return lot ? { id, lot } : [];
    });
  });

  function details(lot: ShopLot): string {
    const resolution = resolve(lot);
    if (!resolution.ok) return 'No hours';
    const { recipe, boards, minutes } = resolution.lot;
    return [stepWords(lot), lot.device, recipe, counted(boards, 'board'), duration(minutes)]
      .filter(Boolean)
      .join(' · ');
  }

  const toggle = (id: string, on: boolean): string[] => (ids = on ? [...ids, id] : ids.filter((other) => other !== id));

  function take(lot: ShopLot): void {
    const bar = lot.stage === 'split' ? `${lot.id} was split. Tick the part that goes in.` : barTo(lot, app.shop);
    if (bar !== undefined) return refuseScan(bar);
    if (!lots.has(lot.id)) return refuseScan(`${lot.id} left the lot list long ago. Add it on the Lots screen.`);
    tick(lot.id);
    sound('good');
  }

  $effect(() => takeLotScans({ take }));

  /** A lot that the batch has for one of its steps is ticked as that. */
  function tick(lot: string): void {
    const id = given.find((other) => lotNamedIn(other) === lot) ?? lot;
    if (!ids.includes(id)) toggle(id, true);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const { id } = lots.get(search.trim()) ?? (found.length === 1 ? found[0]! : { id: undefined });
    if (id === undefined) return;
    tick(id);
    search = '';
  }
</script>

<input type="search" aria-label="Find a lot to add" placeholder="Find a lot to add" bind:value={search} {onkeydown} />
<ul aria-label="Lots of the load">
  {#each shown as { id, lot } (id)}
    {@const status = statusOf(lot)}
    <li>
      <label class="row">
        <input type="checkbox" aria-label={id} bind:checked={() => ids.includes(id), (on) => toggle(id, on)} />
        <strong class="clip">{lotIdOf(lot)}</strong>
        {#if status !== 'waiting' && !lot.claim}<Badge tone={STATUS_BADGES[status].tone}>
            {STATUS_BADGES[status].label}
          </Badge>{/if}
        <span class="muted small number grow clip">{details(lot)}</span>
      </label>
    </li>
  {:else}
    <li class="muted row">No lot matches. One that is in no list is added first, on the Lots screen.</li>
  {/each}
</ul>

<style>
  ul {
    flex: none;
    height: clamp(84px, 100vh - 530px, 196px);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  label,
  li.row {
    height: 28px;
    padding-inline: var(--space-2);
  }
  label:hover {
    background: var(--hover);
  }
</style>
