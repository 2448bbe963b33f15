import type { Plant } from '../../shop/plant/plant.js';
import { FIELD_LABELS } from '../lot-list/mapping.js';

const { recipe, duration, maxDuration, boardType, deferCost, lateFee, lateRate } = FIELD_LABELS;

/** The plant's tables that can come from a spreadsheet: what one row is, and what its columns can hold. */
export const PLANT_TABLES = {
  devices: {
    noun: 'device',
    labels: {
      ...{ id: 'Device', recipe, duration, maxDuration, boardType, sockets: 'Sockets per board' },
      ...{ deferCost, lateFee, lateRate, testWindow: 'Test window', cycle: 'Target cycle time' },
    },
  },
  ovens: {
    noun: 'oven',
    labels: {
      ...{ id: 'Oven', slots: 'Slots', handling: 'Handling time', ramp: 'Ramp time', recipe: 'Set up for' },
      ...{ recipes: 'Qualified recipes', boardTypes: 'Board types that fit' },
    },
  },
  boards: { noun: 'board type', labels: { id: 'Board type', stock: 'In stock' } },
} as const;

export type PlantTable = keyof typeof PLANT_TABLES;
export type PlantField<Table extends PlantTable = PlantTable> = Table extends PlantTable
  ? keyof (typeof PLANT_TABLES)[Table]['labels']
  : never;
export type PlantRow = Plant[PlantTable][number];

export const PLANT_TABLE_NAMES = Object.keys(PLANT_TABLES) as PlantTable[];
export const PLANT_FIELDS = [
  ...new Set(Object.values(PLANT_TABLES).flatMap(({ labels }) => Object.keys(labels))),
] as PlantField[];

/** A table with these rows put in: each in the place of the one with its id, or at the end. */
export const withRows = (rows: readonly PlantRow[], put: readonly PlantRow[]): PlantRow[] => [
  ...new Map([...rows, ...put].map((row) => [row.id, row])).values(),
];
