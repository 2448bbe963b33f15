<script lang="ts">
  import { Play } from '../ui/icons.js';
  import { untrack } from 'svelte';
  import { counted } from '../../core/shop/common/format.js';
  import GoalChoice from '../plant/goal-choice.svelte';
  import { app } from '../state/app.svelte.js';
  import { messageOf } from '../state/bridge.js';
  import { planning } from '../state/planning.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import { hoursCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import { Answers } from './answers.svelte.js';
  import DeviceQuestions from './device-questions.svelte';
  import OvenQuestions from './oven-questions.svelte';
  import OverBurnQuestion from './over-burn-question.svelte';
  import ShiftQuestions from './shift-questions.svelte';

  const { waiting }: { waiting: number } = $props();

  let answers = $state(new Answers(untrack(() => app.shop)));
  let failure = $state('');

  async function plan(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      await app.editPlant((plant) => answers.changeTo(plant));
      await planning.plan();
    } catch (error) {
      failure = messageOf(error);
    }
  }

  /** In a form this long, Enter means the next field. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const stops = [
      ...event.currentTarget.querySelectorAll<HTMLElement>('[type=text], select, input:checked, [type=submit]'),
    ];
    const { target } = event;
    stops.find((stop) => target.compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING)?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys are its fields') -->
<form aria-label="Set-up" onsubmit={plan} oninput={() => (failure = '')} {onkeydown}>
  <div class="scroller">
    <div class="page stack">
      <div>
        <h1>{counted(waiting, 'lot is', 'lots are')} waiting</h1>
        <p class="muted">This is what your list does not say. All of it can be changed later, on the Plant screen.</p>
      </div>
      {#if answers.asks.ovens}
        <section class="stack">
          <h2>Which ovens do you have?</h2>
          <OvenQuestions bind:answers />
        </section>
      {/if}
      {#if answers.devices.length > 0}
        <section class="stack">
          <h2>What do these devices need?</h2>
          <DeviceQuestions bind:questions={answers.devices} insists />
        </section>
      {/if}
      {#if answers.asks.overBurn}
        <section class="stack">
          <h2>May a lot run longer than it needs?</h2>
          <OverBurnQuestion bind:percent={answers.overBurnPercent} />
        </section>
      {/if}
      {#if answers.asks.shifts}
        <section class="stack">
          <h2>When is a crew in?</h2>
          <ShiftQuestions bind:answers />
        </section>
      {/if}
      {#if answers.asks.goal}
        <section class="stack">
          <h2>What matters most?</h2>
          <GoalChoice goal={answers.goal} onchoose={(goal) => (answers.goal = goal)} />
          {#if answers.asks.cycleTime}
            <Labelled
              label="Target cycle time, in hours"
              hint="Some lots have no due date. They are due this long after they arrive. Leave it empty for never."
            >
              <Field codec={hoursCodec} bind:value={answers.targetCycleHours} placeholder="none" style="width: 160px" />
            </Labelled>
          {/if}
        </section>
      {/if}
    </div>
  </div>
  <footer class="row">
    <Button kind="primary" type="submit" icon={Play} disabled={planning.running}>Plan</Button>
    <div class="grow">
      {#if failure}<Banner tone="bad">{failure}</Banner>{/if}
    </div>
  </footer>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    width: min(100%, 840px);
    min-height: 0;
    margin-inline: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .scroller {
    overflow: auto;
  }
  .page {
    gap: var(--space-5);
    padding: var(--space-4) var(--space-5);
  }
  section {
    gap: var(--space-2);
  }
  footer {
    padding: var(--space-2) var(--space-5);
    border-top: 1px solid var(--line);
  }
</style>
