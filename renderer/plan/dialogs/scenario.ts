import type { Action } from '../../../core/shop/actions/action.js';
import { isInOven, servedBy, type Run } from '../../../core/shop/record/run.js';
import { counted } from '../../../core/shop/common/format.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { DAY_MS, floorToMinute, type Instant } from '../../../core/shop/time/instant.js';
import type { Shop } from '../../../core/shop/planning/shop-plan.js';
import type { LotForm } from '../../lots/lot-form.js';
import { unusedName } from '../../plant/unused-name.js';
import { app } from '../../state/app.svelte.js';

/** One change of a what-if, as its form holds it. The form is not sent until its required fields are filled. */
export type Scenario =
  | { kind: 'oven-down'; oven: string; from: Instant; to: Instant; aborts: boolean }
  | { kind: 'boards'; board: string; count: number }
  | { kind: 'rush-lot'; id: string; data: LotForm }
  | { kind: 'extra-oven'; slots: number };

export const SCENARIO_LABELS: Readonly<Record<Scenario['kind'], string>> = {
  'oven-down': 'An oven is down',
  boards: 'More or fewer boards',
  'rush-lot': 'A rush lot arrives',
  'extra-oven': 'One more oven',
};

export function newScenario(kind: Scenario['kind'], { plant, lots }: Shop, now: Instant): Scenario {
  switch (kind) {
    case 'oven-down':
      return {
        kind,
        oven: plant.ovens[0]?.id ?? '',
        from: floorToMinute(now),
        to: floorToMinute(now) + DAY_MS,
        aborts: true,
      };
    case 'boards':
      return { kind, board: plant.boards[0]?.id ?? '', count: plant.boards[0]?.count ?? 0 };
    case 'rush-lot':
      return { kind, id: unusedName('RUSH-', lots), data: { mustRun: true, urgency: 1 } };
    case 'extra-oven':
      return { kind, slots: plant.ovens[0]?.slots ?? 1 };
  }
}

/** The run that the oven's failure would cut short. One that fails later cannot be aborted yet. */
export const runHitBy = (
  { oven, from }: { oven: string; from: Instant },
  { runs }: Shop,
  now: Instant,
): Run | undefined =>
  runs.find((run) => isInOven(run) && run.oven === oven && run.loadedAt <= from && from <= now && from < run.dueOutAt);

export function trialOf(scenario: Scenario, shop: Shop): { actions: Action[]; words: string } {
  const { plant } = shop;
  switch (scenario.kind) {
    case 'oven-down': {
      const { oven, from, to } = scenario;
      const actions: Action[] = [{ type: 'oven-down', oven, downtime: { from, to } }];
      const run = scenario.aborts ? runHitBy(scenario, shop, app.now) : undefined;
      if (run) {
        const servedMinutes = servedBy(run, from);
        actions.push({
          type: 'abort',
          run: run.id,
          at: from,
          servedMinutes,
          resume: true,
          initials: app.preferences.initials ?? run.loadedBy,
        });
      }
      return { actions, words: `${oven} is down until ${app.format.dayTime(to)}` };
    }
    case 'boards': {
      const stock = { id: scenario.board, count: scenario.count };
      const known = plant.boards.some(({ id }) => id === stock.id);
      const boards = known
        ? plant.boards.map((other) => (other.id === stock.id ? stock : other))
        : [...plant.boards, stock];
      return {
        actions: [{ type: 'edit-plant', change: { boards } }],
        words: `${stock.id} has ${counted(stock.count, 'board')}`,
      };
    }
    case 'rush-lot':
      return {
        actions: [{ type: 'add-lot', id: scenario.id, data: scenario.data }],
        words: `rush lot ${scenario.id} arrives`,
      };
    case 'extra-oven': {
      const { handlingMinutes = 0, rampMinutes = 0 } = plant.ovens[0] ?? {};
      const oven = { ...newOven(unusedName('Oven ', plant.ovens), scenario.slots), handlingMinutes, rampMinutes };
      return {
        actions: [{ type: 'edit-plant', change: { ovens: [...plant.ovens, oven] } }],
        words: `there is one more oven of ${oven.slots} slots`,
      };
    }
  }
}
