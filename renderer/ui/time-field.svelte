<script lang="ts">
  import type { Instant } from '../../core/shop/time/instant.js';
  import { app } from '../state/app.svelte.js';
  import { instantCodec } from './codecs.js';
  import Field from './field.svelte';

  let { value = $bindable(), required = false }: { value: Instant | undefined; required?: boolean } = $props();
</script>

<Field codec={instantCodec(app.format, app.now)} bind:value {required} placeholder="YYYY-MM-DD HH:MM" />
