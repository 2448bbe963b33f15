<script lang="ts">
  import { figure } from '../../core/shop/common/format.js';
  import type { Device } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { hoursCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import type { ViewProps } from './view-props.js';

  const { session, preview }: ViewProps = $props();
  const listId = $props.id();

  const chosen = (id: string): Device | undefined => session.choices.devices.find((device) => device.id === id);

  function edit(id: string, change: Partial<Device>): void {
    const device = { ...chosen(id), id, ...change };
    const { hours = 0, maxHours = Infinity } = device;
    if (hours > maxHours)
      throw new Error(`${id} would need ${hours} h but tolerate only ${maxHours} h. Change one of the two.`);
    session.setDevice(id, device);
  }
</script>

<p class="muted">
  {#if preview.unknownDevices.length === 0}
    The list names no device that the plant lacks.
  {:else}
    These are not in the plant. Fill one in, and the import adds it: it gives its lots what the list leaves out, and
    turns their quantity into boards.
  {/if}
</p>
{#if preview.unknownDevices.length > 0}
  <table>
    <thead>
      <tr>
        <th>Add device</th><th class="number">Lots</th><th>Burn-in hours</th><th>Most hours</th><th>Recipe</th>
        <th>Board type</th><th>Sockets per board</th>
      </tr>
    </thead>
    <tbody>
      {#each preview.unknownDevices as { id, lots, needsHours } (id)}
        {@const device = chosen(id)}
        <tr>
          <th scope="row">
            <label class="row">
              <input
                type="checkbox"
                bind:checked={() => device !== undefined, (adds) => session.setDevice(id, adds ? { id } : undefined)}
              />
              <span class="clip">{id}</span>
            </label>
          </th>
          <td class="number">{figure(lots)}</td>
          <td>
            <Field
              aria-label="Burn-in hours of {id}"
              placeholder={needsHours ? 'needed' : ''}
              codec={hoursCodec}
              value={device?.hours}
              oncommit={(hours) => edit(id, { hours })}
            />
          </td>
          <td>
            <Field
              aria-label="Most hours of {id}"
              codec={hoursCodec}
              value={device?.maxHours}
              oncommit={(maxHours) => edit(id, { maxHours })}
            />
          </td>
          <td>
            <Field
              aria-label="Recipe of {id}"
              list="{listId}-recipes"
              codec={textCodec}
              value={device?.recipe}
              oncommit={(recipe) => edit(id, { recipe })}
            />
          </td>
          <td>
            <Field
              aria-label="Board type of {id}"
              list="{listId}-boards"
              codec={textCodec}
              value={device?.boardType}
              oncommit={(boardType) => edit(id, { boardType })}
            />
          </td>
          <td>
            <Field
              aria-label="Sockets per board of {id}"
              codec={slotsCodec}
              value={device?.socketsPerBoard}
              oncommit={(socketsPerBoard) => edit(id, { socketsPerBoard })}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#each ['recipes', 'boards'] as const as kind (kind)}
    <datalist id="{listId}-{kind}">
      {#each app.plant[kind].slice(0, 200) as { id } (id)}<option value={id}></option>{/each}
    </datalist>
  {/each}
{/if}

<style>
  p {
    padding: 13px var(--space-2);
  }
  label {
    max-width: 280px;
  }
  td :global(input) {
    --control: 24px;
    width: 130px;
  }
</style>
