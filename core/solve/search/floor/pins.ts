import { batchFaults } from '../../../model/batch-rules.js';
import { boardViolations } from '../../../model/board-rule.js';
import { InputError } from '../../../model/input-error.js';
import { loaderViolations } from '../../../model/loader-rule.js';
import type { Batch } from '../../../model/plan.js';
import { ProblemIndex } from '../../../model/problem-index.js';
import type { Pin } from '../../../model/problem.js';
import { sequence, type SequencedBatch } from '../../../model/sequence.js';
import { stepViolations } from '../../../model/steps.js';
import { describeViolation } from '../../../model/violation.js';
import type { Floor, FloorLot, FloorOven } from './floor.js';
import { stepsFrom } from './steps.js';

/** A batch at its place, as plain data. */
export interface Placement {
  readonly oven: FloorOven;
  readonly start: number;
  readonly end: number;
  readonly lots: readonly FloorLot[];
  readonly pin: Pin | undefined;
}

/** The batches of a plan. Those of one oven are listed in the order that they run. */
export type Layout = readonly Placement[];

const FAULTS_SHOWN = 3;

export const toBatch = ({ oven, start, end, lots }: Placement): Batch => ({
  oven: oven.id,
  start,
  end,
  lots: lots.map((lot) => lot.id),
});

function contradiction(faults: readonly string[]): InputError {
  const more = faults.length > FAULTS_SHOWN ? `; and ${faults.length - FAULTS_SHOWN} more` : '';
  return new InputError(
    `The pinned batches cannot all be kept: ${faults.slice(0, FAULTS_SHOWN).join('; ')}${more}. ` +
      'Move or remove a pin.',
  );
}

/** The faults of each batch, naming the pin before it where that is in the way. */
function faultsByBatch(batches: readonly SequencedBatch[], index: ProblemIndex): string[][] {
  const previous = new Map<string, SequencedBatch>();
  return batches.map((batch) => {
    const { oven, start, lots } = batch;
    const before = previous.get(oven.id);
    previous.set(oven.id, batch);
    return batchFaults(batch, index).map((fault) => {
      const blocked = fault.kind === 'oven-busy' && before?.end === fault.freeAt;
      const cause = blocked ? `, after the batch pinned at ${before.start} (${before.lots.join(', ')})` : '';
      return describeViolation({ ...fault, oven: oven.id, start, lots }) + cause;
    });
  });
}

function repeatedLots(pins: readonly Pin[]): string[] {
  const seen = new Map<string, Pin>();
  return pins.flatMap((pin) =>
    pin.lots.flatMap((id) => {
      const other = seen.get(id);
      seen.set(id, pin);
      return other
        ? `rule 1: lot ${id} is pinned twice, on ${other.oven} at ${other.start} and on ${pin.oven} at ${pin.start}`
        : [];
    }),
  );
}

/** The pins in order of start. Throws if they break a rule that no other batch could mend. */
export function pinnedLayout(floor: Floor): Layout {
  const index = ProblemIndex.of(floor.problem);
  const pins = floor.problem.pinned ?? [];
  const repeated = repeatedLots(pins);
  if (repeated.length > 0) throw contradiction(repeated);

  const layout = pins
    .map((pin): Placement => {
      const oven = floor.ovensById.get(pin.oven)!;
      return {
        oven,
        start: pin.start,
        end: index.endOf(pin),
        lots: pin.lots.map((id) => floor.lotsById.get(id)!),
        pin,
      };
    })
    .sort((a, b) => a.start - b.start || a.end - b.end);
  // A pin's changeover depends on the batch before it, which is not chosen yet.
  const batches = sequence(index, layout.map(toBatch)).map((batch) => ({ ...batch, changeover: { time: 0, cost: 0 } }));
  const between = [
    ...boardViolations(index, batches),
    // An earlier step that is not pinned is yet to be placed.
    ...stepViolations(batches).filter(({ kind }) => kind !== 'step-missing'),
    ...loaderViolations(floor.problem, batches),
  ];
  const faults = [...faultsByBatch(batches, index).flat(), ...between.map(describeViolation)];
  if (faults.length > 0) throw contradiction(faults);
  return layout;
}

/** For pins whose earlier steps, the `lots`, found no place before them. */
export function stepContradiction({ problem }: Floor, lots: readonly FloorLot[]): InputError {
  const index = ProblemIndex.of(problem);
  const nextOf = new Map(problem.lots.map(({ id, after }) => [after?.lot, id]));
  return contradiction(
    lots.map((lot) => {
      const pinned = nextOf.get(stepsFrom(lot).at(-1)!.id)!;
      const { oven, start } = index.pinHolding(pinned)!;
      return `rule 8: lot ${pinned} is pinned on ${oven} at ${start}, and no time was found before that for its earlier step ${lot.id}`;
    }),
  );
}

/** For pins whose changeovers do not fit, when no batch before them helps. */
export function changeoverContradiction(floor: Floor, pins: Layout, blamed: Layout): InputError {
  const index = ProblemIndex.of(floor.problem);
  const faults = faultsByBatch(sequence(index, pins.map(toBatch)), index);
  return contradiction(blamed.flatMap((pin) => faults[pins.indexOf(pin)]!));
}
