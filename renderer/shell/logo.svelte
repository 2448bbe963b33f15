<script lang="ts">
  const { sizePx }: { sizePx: number } = $props();
  const mark = new URL('../../build/icons/icon.svg', import.meta.url).href;
</script>

<img src={mark} width={sizePx} height={sizePx} alt="Ovenbird" draggable="false" />
