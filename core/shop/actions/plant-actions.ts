import { InputError } from '../../model/input-error.js';
import { validate } from '../../model/validate.js';
import { plantSchema } from '../plant/plant-schema.js';
import type { Plant } from '../plant/plant.js';
import { replayOf } from '../record/replay.js';
import { isInOven } from '../record/run.js';
import { floorToMinute, type Instant } from '../time/instant.js';
import type { Workspace } from '../workspace/workspace.js';
import type { ActionOf } from './action.js';
import { findOven, withOven, type Step } from './step.js';

const SECTION_NAMES: Partial<Record<keyof Plant, string>> = {
  ovens: 'ovens',
  recipes: 'recipes',
  changeovers: 'changeovers',
  devices: 'devices',
  boards: 'board stock',
  shifts: 'shifts',
  holidays: 'holidays',
  costs: 'costs',
};

export function checkedPlant(plant: unknown): Plant {
  // The trip through JSON drops cleared fields at every depth, as storing the plant would.
  return validate(plantSchema, JSON.parse(JSON.stringify(plant)), 'The plant cannot be changed so');
}

export function editPlant(workspace: Workspace, { change }: ActionOf<'edit-plant'>): Step {
  const plant = checkedPlant({ ...workspace.plant, ...change });
  const has = ({ ovens }: Plant, oven: string): boolean => ovens.some(({ id }) => id === oven);
  const homeless = replayOf(workspace.record).runs.find(
    (run) => isInOven(run) && has(workspace.plant, run.oven) && !has(plant, run.oven),
  );
  if (homeless) {
    throw new InputError(
      `Oven ${homeless.oven} is running ${homeless.id}. Unload or abort that before you remove the oven.`,
    );
  }
  const [first, ...others] = Object.keys(change) as (keyof Plant)[];
  const section = (first && others.length === 0 && SECTION_NAMES[first]) || 'the plant';
  return { workspace: { ...workspace, plant }, label: `Edit ${section}` };
}

export function ovenDown(workspace: Workspace, { oven: id, downtime }: ActionOf<'oven-down'>): Step {
  const oven = findOven(workspace, id);
  const { plant } = withOven(workspace, { ...oven, downtime: [...oven.downtime, downtime] });
  return { workspace: { ...workspace, plant: checkedPlant(plant) }, label: `Mark ${id} down` };
}

export function ovenUp(workspace: Workspace, { oven: id }: ActionOf<'oven-up'>, now: Instant): Step {
  const oven = findOven(workspace, id);
  const downtime = oven.downtime
    .map((period) => (period.from <= now && now < period.to ? { ...period, to: floorToMinute(now) } : period))
    .filter(({ from, to }) => from < to);
  return { workspace: withOven(workspace, { ...oven, downtime }), label: `Put ${id} back in service` };
}
