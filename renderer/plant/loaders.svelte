<script lang="ts">
  import { LIMITS } from '../../core/model/limits.js';
  import { someOf } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { loadMinutesOf } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import { numberCodec } from '../ui/codecs.js';
  import Panel from '../ui/panel.svelte';
  import Setting from './setting.svelte';

  const { loaders, ovens } = $derived(app.plant);
  const untimed = $derived(idsOf(loaders === undefined ? [] : ovens.filter((oven) => loadMinutesOf(oven) === 0)));
</script>

<Panel title="Crew" style="flex: none">
  <Setting
    label="Loaders"
    hint={untimed.length > 0
      ? `Loading ${someOf(untimed)} takes no time yet, and so no loader. Give its handling minutes under Ovens.`
      : 'How many ovens can be loaded at once. Each oven says how long its loading takes.'}
    placeholder="any number"
    codec={numberCodec(1, LIMITS.ovens, true)}
    value={loaders}
    oncommit={(count) => app.editPlant(() => ({ loaders: count }))}
  />
</Panel>
