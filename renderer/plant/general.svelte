<script lang="ts">
  import { InputError } from '../../core/model/input-error.js';
  import type { Plant } from '../../core/shop/plant/plant.js';
  import { Zone } from '../../core/shop/time/zone.js';
  import { app } from '../state/app.svelte.js';
  import { hoursCodec, textCodec, type Codec } from '../ui/codecs.js';
  import Panel from '../ui/panel.svelte';
  import Suggestions from '../ui/suggestions.svelte';
  import SettingRow from './setting-row.svelte';
  import Setting from './setting.svelte';

  const zoneCodec: Codec<string> = { ...textCodec, read: (text) => Zone.named(text).name };
  const currencyCodec: Codec<string> = {
    ...textCodec,
    read(text) {
      if (/^[a-z]{3}$/i.test(text)) return text.toUpperCase();
      throw new InputError(`"${text}" is not a currency code. Give three letters, such as USD, EUR or TWD.`);
    },
  };

  const { plant } = $derived(app);
  const set = (change: Partial<Plant>): Promise<string> => app.editPlant(() => change);
</script>

<Panel title="General" style="max-width: 900px; overflow: auto">
  <Setting
    label="Plant name"
    hint="Shown in the toolbar and on printouts."
    codec={textCodec}
    value={plant.name || undefined}
    oncommit={(name = '') => set({ name })}
  />
  <Setting
    label="Time zone"
    hint="Every time on screen, in files and on paper is in this zone."
    list="zones"
    required
    codec={zoneCodec}
    value={plant.timeZone}
    oncommit={(timeZone) => set({ timeZone })}
  />
  <Setting
    label="Currency"
    hint="For showing costs. Changing it converts nothing."
    list="currencies"
    placeholder="none"
    codec={currencyCodec}
    value={plant.currency}
    oncommit={(currency) => set({ currency })}
  />
  <Setting
    label="Freeze period"
    hint="Planning again leaves alone the released batches that load within this time."
    unit="hours"
    required
    codec={hoursCodec}
    value={plant.freezeHours}
    oncommit={(freezeHours) => set({ freezeHours })}
  />
  <SettingRow
    label="Large lots"
    hint="What an import does with a lot that is too large for every oven or for its board stock."
  >
    <select
      aria-label="Large lots"
      bind:value={() => !!plant.splitsAtImport, (on) => set({ splitsAtImport: on || undefined })}
    >
      <option value={false}>Leave them to me</option>
      <option value={true}>Split them</option>
    </select>
  </SettingRow>
  <Setting
    label="Test window"
    hint="Electrical test is due this long after burn-in, unless the device says otherwise."
    unit="hours"
    required
    codec={hoursCodec}
    value={plant.testWindowHours}
    oncommit={(testWindowHours) => set({ testWindowHours })}
  />
  <SettingRow label="A due date with no time" hint="What it means in a lot list, from the next import on.">
    <select
      aria-label="A due date with no time"
      bind:value={() => plant.bareDueDate ?? '', (end) => set({ bareDueDate: end || undefined })}
    >
      <option value="">Ask at the next import</option>
      <option value="end">The end of that day</option>
      <option value="start">The start of that day</option>
    </select>
  </SettingRow>
</Panel>
<Suggestions id="zones" values={[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])]} />
<Suggestions id="currencies" values={Intl.supportedValuesOf('currency')} />
