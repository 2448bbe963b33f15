<script lang="ts">
  import {
    CalendarClock,
    Cpu,
    Eraser,
    FileDown,
    FileUp,
    Microwave,
    Settings,
    SquareStack,
    Target,
    Thermometer,
  } from '../ui/icons.js';
  import ClearAllDialog from '../shell/clear-all-dialog.svelte';
  import { app } from '../state/app.svelte.js';
  import { request } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { notices } from '../state/notices.svelte.js';
  import Button from '../ui/button.svelte';
  import BoardsOut from './boards-out.svelte';
  import Boards from './boards.svelte';
  import Changeovers from './changeovers.svelte';
  import Devices from './devices.svelte';
  import Downtime from './downtime.svelte';
  import General from './general.svelte';
  import Goal from './goal.svelte';
  import Holidays from './holidays.svelte';
  import Loaders from './loaders.svelte';
  import NameSuggestions from './name-suggestions.svelte';
  import Ovens from './ovens.svelte';
  import { plantSection } from './plant-section.svelte.js';
  import Recipes from './recipes.svelte';
  import Shifts from './shifts.svelte';

  const { current } = $derived(plantSection);
  const sections = $derived([
    { label: 'Ovens', icon: Microwave, parts: [Ovens, Downtime], count: app.plant.ovens.length },
    { label: 'Recipes', icon: Thermometer, parts: [Recipes, Changeovers], count: app.plant.recipes.length },
    { label: 'Devices', icon: Cpu, parts: [Devices], count: app.plant.devices.length },
    { label: 'Boards', icon: SquareStack, parts: [Boards, BoardsOut], count: app.plant.boards.length },
    { label: 'Shifts', icon: CalendarClock, parts: [Shifts, Holidays, Loaders], count: app.plant.shifts.length },
    { label: 'Goal', icon: Target, parts: [Goal] },
    { label: 'General', icon: Settings, parts: [General] },
  ]);

  async function exchange(name: 'plant:import' | 'plant:export', done: string): Promise<void> {
    const file = await request(name, undefined);
    if (file) notices.inform(`${done} ${file}`);
  }
</script>

<header class="row">
  <h1 class="grow">Plant</h1>
  <Button kind="quiet" icon={Eraser} onclick={() => dialogs.open(ClearAllDialog, {})}>Start afresh…</Button>
  <Button icon={FileUp} onclick={() => exchange('plant:import', 'Took the plant from')}>Import plant…</Button>
  <Button icon={FileDown} onclick={() => exchange('plant:export', 'Saved the plant as')}>Export plant…</Button>
</header>
<div class="body">
  <nav aria-label="Plant sections">
    {#each sections as { label, icon: Icon, count } (label)}
      <button class="row" aria-current={current === label} onclick={() => plantSection.show(label)}>
        <Icon size={15} color="var(--muted)" />
        <span class="grow">{label}</span>
        <span class="muted small figure">{count || ''}</span>
      </button>
    {/each}
  </nav>
  <div class="stack grow">
    {#each sections.find(({ label }) => label === current)!.parts as Part (Part)}<Part />{/each}
  </div>
</div>
<NameSuggestions />

<style>
  h1 {
    margin-left: var(--space-1);
  }
  .body {
    display: flex;
    flex: 1;
    gap: var(--space-3);
    min-height: 0;
  }
  nav {
    flex: 0 0 148px;
  }
  nav button {
    width: 100%;
    height: 32px;
    padding-inline: var(--space-2);
    border-radius: var(--radius);
  }
  nav button:hover {
    background: var(--hover);
  }
  nav [aria-current='true'] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    font-weight: 560;
  }
  .stack {
    max-width: 1400px;
  }
  /* Too low for its tables to share the height, so they take turns. */
  @media (max-height: 620px) {
    .stack {
      overflow: auto;
    }
    .stack > :global(*) {
      flex-shrink: 0 !important;
      max-height: 100%;
    }
  }
</style>
