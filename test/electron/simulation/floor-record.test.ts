import { expect, it } from 'vitest';
import { openedFolder } from '../support/folders.js';
import { Simulation } from './simulation.js';

// OVENBIRD_STEPS=100000 is the long form. OVENBIRD_SEED repeats one floor.
const STEPS_A_FLOOR = 250;
const FLOORS = Math.ceil(Number(process.env.OVENBIRD_STEPS ?? 2000) / STEPS_A_FLOOR);
const SEEDS = process.env.OVENBIRD_SEED
  ? [Number(process.env.OVENBIRD_SEED)]
  : Array.from({ length: FLOORS }, (_, at) => at + 1);

const tally: Record<string, number> = {};

it.each(SEEDS)('the record keeps its eight invariants through anything (seed %i)', (seed) => {
  const simulation = new Simulation(openedFolder(), seed);
  for (let step = 0; step < STEPS_A_FLOOR; step++) simulation.step();
  for (const [what, count] of Object.entries(simulation.tally)) tally[what] = (tally[what] ?? 0) + count;
});

it('has met every kind of step on the way', () => {
  const kinds = `load unload abort take-out strike-out split-lot burn-again hold let-go remove-lots override importWhole
    importPartial importStale release undo redo restart restore loseDatabase setClock`.split(/\s+/);
  expect(Object.keys(tally)).toEqual(expect.arrayContaining([...kinds, 'with an archive']));
  expect(tally['lots judged']).toBeGreaterThan(SEEDS.length * STEPS_A_FLOOR);
});
