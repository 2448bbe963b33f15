<script lang="ts">
  import { GOALS, type Goal } from '../../core/shop/plant/goals.js';
  import Choices from '../ui/choices.svelte';

  const { goal, onchoose }: { goal: Goal | undefined; onchoose: (goal: Goal) => unknown } = $props();
  const choices = Object.values<Goal>(GOALS).map((value) => ({ ...value, value }));
</script>

<Choices label="Goal" {choices} value={goal} {onchoose} />
