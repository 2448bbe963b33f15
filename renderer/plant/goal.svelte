<script lang="ts">
  import { counted } from '../../core/shop/common/format.js';
  import { goalOf, suitsOnlyBacklog, withGoal } from '../../core/shop/plant/goals.js';
  import { deferralOf, type PlantCosts } from '../../core/shop/plant/plant.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Choices from '../ui/choices.svelte';
  import { hoursCodec, numberCodec } from '../ui/codecs.js';
  import Panel from '../ui/panel.svelte';
  import Costs from './costs.svelte';
  import GoalChoice from './goal-choice.svelte';
  import Setting from './setting.svelte';

  const DEFERRALS = [
    { value: 'postpone', label: 'It is postponed', meaning: 'It stays, counts as late, and grows more urgent.' },
    { value: 'subcontract', label: 'It is subcontracted', meaning: 'You confirm that it is sent out, and it is gone.' },
  ] as const;

  const { costs, devices, targetCycleHours, overBurnPercent, lookAhead = true } = $derived(app.plant);
  const goal = $derived(goalOf(costs));
  const ownPrices = $derived(devices.filter(({ lateFee, latePerHour }) => (lateFee ?? latePerHour) !== undefined));
  const setCosts = (change: (costs: PlantCosts) => PlantCosts): Promise<string> =>
    app.editPlant((plant) => ({ costs: change(plant.costs) }));
</script>

<Panel title="Goal" detail="What a plan is to achieve first" style="max-width: 900px">
  <div class="scroller">
    <div class="stack part">
      {#if !goal && suitsOnlyBacklog(costs)}
        <Banner tone="warn">
          <strong>These costs suit only a backlog.</strong> They mostly count when the last batch ends, which means little
          where lots keep arriving. They stay as they are unless you choose a goal.
        </Banner>
      {:else if !goal}
        <p class="muted">The plant has costs of its own, shown below. Choosing a goal replaces them.</p>
      {/if}
      <GoalChoice {goal} onchoose={(chosen) => setCosts((now) => withGoal(now, chosen))} />
      {#if ownPrices.length > 0}
        <p class="muted small">
          {counted(ownPrices.length, 'device has its', 'devices have their')} own price for lateness, which no goal changes.
        </p>
      {/if}
    </div>
    <Setting
      label="Target cycle time"
      hint="A lot with no due date is due this long after it arrives, unless its device says otherwise."
      unit="hours"
      placeholder="none"
      codec={hoursCodec}
      value={targetCycleHours}
      oncommit={(hours) => app.editPlant(() => ({ targetCycleHours: hours }))}
    />
    <Setting
      label="Extra burn-in allowed"
      hint="How much longer than it needs a lot may run, to share a batch. Its own or its device's most hours come first."
      unit="%"
      placeholder="no limit"
      codec={numberCodec(0, 10_000)}
      value={overBurnPercent}
      oncommit={(percent) => app.editPlant(() => ({ overBurnPercent: percent }))}
    />
    <div class="stack part">
      <label class="row">
        <input
          type="checkbox"
          checked={lookAhead}
          onchange={({ currentTarget: { checked } }) => app.editPlant(() => ({ lookAhead: checked && undefined }))}
        />
        <span>
          <strong>Allow for likely arrivals.</strong>
          <span class="muted">Going by recent weeks, an oven may wait for a fuller load or be kept free.</span>
        </span>
      </label>
    </div>
    <div class="stack part">
      <p>
        <strong>When a plan defers a lot</strong><br />
        <span class="muted">Only a lot with a cost of deferring, its own or its device's or the plant's, ever is.</span>
      </p>
      <Choices
        label="When a plan defers a lot"
        choices={DEFERRALS}
        value={deferralOf(costs)}
        onchoose={(deferral) => setCosts((now) => ({ ...now, deferral }))}
      />
    </div>
    <Costs />
  </div>
</Panel>

<style>
  .scroller {
    overflow: auto;
  }
  .part {
    gap: var(--space-2);
    padding: 10px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
</style>
