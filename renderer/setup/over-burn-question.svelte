<script lang="ts">
  import Choices from '../ui/choices.svelte';

  /** Null is no limit. */
  let { percent = $bindable() }: { percent: number | null } = $props();

  const CHOICES = [
    { value: 0, label: 'No longer', meaning: 'Only lots with the same hours share a batch.' },
    { value: 50, label: 'Up to half as long again', meaning: 'A 48 h lot may run for 72 h.' },
    { value: 100, label: 'Up to twice as long', meaning: 'A 12 h lot may run for 24 h.' },
    { value: null, label: 'No limit', meaning: 'A 12 h lot may run for 168 h. Ovens fill best.' },
  ];
</script>

<p class="muted">
  A batch runs for as long as its longest lot needs. Any other limit can be set later, for the plant or a device.
</p>
<Choices label="How much longer" choices={CHOICES} value={percent} onchoose={(chosen) => (percent = chosen)} />
