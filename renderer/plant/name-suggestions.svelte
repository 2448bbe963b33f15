<script lang="ts">
  import { app } from '../state/app.svelte.js';
  import { boardTypeNames, recipeNames } from '../state/names.js';
  import Suggestions from '../ui/suggestions.svelte';
</script>

<Suggestions id="devices" values={app.plant.devices.map(({ id }) => id)} />
<Suggestions id="recipes" values={recipeNames(app.shop)} />
<Suggestions id="board-types" values={boardTypeNames(app.shop)} />
