import type { Span } from './problem.js';
import type { SequencedBatch } from './sequence.js';

/** How a batch breaks a rule, as data, so that each screen can word it in its own units. */
export type BatchFault =
  | { readonly kind: 'empty-batch' }
  | { readonly kind: 'unknown-oven' }
  | { readonly kind: 'mixed-recipes'; readonly recipes: readonly string[] }
  | { readonly kind: 'over-capacity'; readonly slots: number; readonly capacity: number }
  | { readonly kind: 'not-qualified'; readonly lot: string }
  | { readonly kind: 'overexposed'; readonly lot: string; readonly burnIn: number; readonly maxDuration: number }
  | { readonly kind: 'wrong-end'; readonly end: number; readonly expected: number }
  | { readonly kind: 'fractional-start' }
  | { readonly kind: 'before-release'; readonly lot: string; readonly release: number }
  | { readonly kind: 'outside-load-window' }
  | { readonly kind: 'past-horizon'; readonly horizon: number }
  | { readonly kind: 'oven-busy'; readonly freeAt: number; readonly changeover: number }
  | { readonly kind: 'meets-downtime'; readonly downtime: Span }
  /** `stock` counts the boards that are in service at that moment. */
  | { readonly kind: 'out-of-boards'; readonly board: string; readonly inUse: number; readonly stock: number }
  | { readonly kind: 'pin-not-kept' }
  | { readonly kind: 'steps-together'; readonly lot: string; readonly previous: string }
  | { readonly kind: 'step-missing'; readonly lot: string; readonly previous: string }
  | { readonly kind: 'before-step'; readonly lot: string; readonly previous: string; readonly readyAt: number }
  /** `ovens` are those that are being loaded. */
  | { readonly kind: 'out-of-loaders'; readonly loaders: number; readonly ovens: readonly string[] }
  /** `burnIn` includes the wait for a crew, and is absent when none ever comes. */
  | { readonly kind: 'left-hot'; readonly lot: string; readonly burnIn?: number; readonly maxDuration: number };

export type BatchViolation = BatchFault & {
  readonly oven: string;
  readonly start: number;
  readonly lots: readonly string[];
};

export const violationBy = ({ oven, start, lots }: SequencedBatch, fault: BatchFault): BatchViolation => ({
  ...fault,
  oven: oven.id,
  start,
  lots,
});

export interface LotViolation {
  readonly kind: 'unknown-lot' | 'missing-lot' | 'repeated-lot' | 'must-run-deferred' | 'deferrable-unplaced';
  readonly lot: string;
}

export type Violation = BatchViolation | LotViolation;

/** The number of the rule, in docs/model.md, that each kind of violation breaks. */
export const RULE_NUMBER: Readonly<Record<Violation['kind'], number>> = {
  'unknown-lot': 1,
  'missing-lot': 1,
  'repeated-lot': 1,
  'must-run-deferred': 1,
  'deferrable-unplaced': 1,
  'empty-batch': 2,
  'unknown-oven': 2,
  'mixed-recipes': 2,
  'over-capacity': 2,
  'not-qualified': 2,
  overexposed: 3,
  'wrong-end': 3,
  'fractional-start': 4,
  'before-release': 4,
  'outside-load-window': 4,
  'past-horizon': 4,
  'oven-busy': 5,
  'meets-downtime': 5,
  'out-of-boards': 6,
  'pin-not-kept': 7,
  'steps-together': 8,
  'step-missing': 8,
  'before-step': 8,
  'out-of-loaders': 9,
  'left-hot': 10,
};

const LOT_FAULTS: Readonly<Record<LotViolation['kind'], string>> = {
  'unknown-lot': 'is not in the problem',
  'missing-lot': 'is neither in a batch, deferred nor unplaced',
  'repeated-lot': 'appears more than once',
  'must-run-deferred': 'must run but is deferred',
  'deferrable-unplaced': 'is unplaced though it can be deferred',
};

function describeFault(fault: BatchFault): string {
  switch (fault.kind) {
    case 'empty-batch':
      return 'is empty';
    case 'unknown-oven':
      return 'is on an oven that is not in the problem';
    case 'mixed-recipes':
      return `mixes the recipes ${fault.recipes.map((recipe) => JSON.stringify(recipe)).join(' and ')}`;
    case 'over-capacity':
      return `needs ${fault.slots} slots, over the oven's capacity of ${fault.capacity}`;
    case 'not-qualified':
      return `is on an oven that is not qualified for lot ${fault.lot}`;
    case 'overexposed':
      return `burns in for ${fault.burnIn}, over the maxDuration ${fault.maxDuration} of lot ${fault.lot}`;
    case 'wrong-end':
      return `ends at ${fault.end} instead of ${fault.expected}`;
    case 'fractional-start':
      return 'does not start on a whole tick';
    case 'before-release':
      return `starts before the release of lot ${fault.lot} at ${fault.release}`;
    case 'outside-load-window':
      return 'starts outside the load windows';
    case 'past-horizon':
      return `ends after the horizon, ${fault.horizon}`;
    case 'oven-busy':
      return `overlaps the oven's busy time: it is free at ${fault.freeAt}${
        fault.changeover ? `, and the changeover takes ${fault.changeover}` : ''
      }`;
    case 'meets-downtime':
      return `meets the downtime from ${fault.downtime[0]} to ${fault.downtime[1]}`;
    case 'out-of-boards':
      return `brings the boards of type ${fault.board} in use to ${fault.inUse}, over the stock of ${fault.stock}`;
    case 'pin-not-kept':
      return 'is pinned, but was moved, changed or dropped';
    case 'steps-together':
      return `holds lot ${fault.lot} together with its previous step, ${fault.previous}`;
    case 'step-missing':
      return `holds lot ${fault.lot}, whose previous step, ${fault.previous}, is in no batch`;
    case 'before-step':
      return `starts before ${fault.readyAt}, when lot ${fault.lot} is ready after its previous step, ${fault.previous}`;
    case 'out-of-loaders':
      return fault.loaders === 0
        ? 'needs a loader, and there is none'
        : `starts while every loader is busy, at ${fault.ovens.join(', ')}`;
    case 'left-hot':
      return `stays hot ${
        fault.burnIn === undefined ? 'with no crew to come' : `for ${fault.burnIn} until a crew comes`
      }, over the maxDuration ${fault.maxDuration} of lot ${fault.lot}`;
  }
}

/** One line, in ticks, for programs and the command line. */
export function describeViolation(violation: Violation): string {
  const what =
    'oven' in violation
      ? `the batch on ${violation.oven} at ${violation.start} (${violation.lots.join(', ')}) ${describeFault(violation)}`
      : `lot ${violation.lot} ${LOT_FAULTS[violation.kind]}`;
  return `rule ${RULE_NUMBER[violation.kind]}: ${what}`;
}
