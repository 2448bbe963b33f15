import { GOALS } from '../plant/goals.js';
import { emptyPlant, type Device, type Plant, type PlantOven } from '../plant/plant.js';

export const EXAMPLE_NAME = 'Example floor (generated data)';

const RECIPES = [
  { id: '85C', temperatureC: 85, note: 'Low voltage, static bias' },
  { id: '125C', temperatureC: 125, note: 'Dynamic bias' },
  { id: '150C', temperatureC: 150, note: 'Automotive grade 0' },
] as const;

type Part = [
  id: string,
  recipe: string,
  hours: number,
  board: string,
  sockets: number,
  deferCost: number,
  latePerHour: number,
  maxHours?: number,
];

const PARTS: readonly Part[] = [
  ['MC3210-Q48', '125C', 24, 'QFN48', 120, 260, 6],
  ['MC3240-Q48', '125C', 48, 'QFN48', 120, 420, 6],
  ['MC7100-L100', '125C', 48, 'LQFP100', 48, 480, 9],
  ['FP4400-B256', '125C', 96, 'BGA256', 24, 750, 12],
  ['RH1750-C68', '125C', 168, 'CQFP68', 20, 1300, 15],
  ['AD1216-T28', '125C', 12, 'TSSOP28', 180, 120, 4],
  ['GD6020-S8', '150C', 24, 'SOIC8', 240, 210, 6, 48],
  ['PM8830-Q48', '150C', 48, 'QFN48', 120, 450, 9, 72],
  ['TX1044-S8', '150C', 12, 'SOIC8', 240, 110, 4, 48],
  ['SR6416-B96', '85C', 24, 'BGA96', 64, 180, 5],
  ['IS2210-B96', '85C', 8, 'BGA96', 64, 80, 4, 24],
];

const DEVICES = PARTS.map(
  ([id, recipe, hours, boardType, socketsPerBoard, deferCost, latePerHour, maxHours]): Device => ({
    id,
    recipe,
    hours,
    ...(maxHours !== undefined && { maxHours }),
    boardType,
    socketsPerBoard,
    deferCost,
    latePerHour,
  }),
);

/** For six ovens. */
const STOCK = { QFN48: 70, LQFP100: 40, BGA256: 36, CQFP68: 30, TSSOP28: 36, SOIC8: 48, BGA96: 44 };

function oven(at: number): PlantOven {
  const small = at % 3 === 2;
  return {
    id: `BI-${String(at + 1).padStart(2, '0')}`,
    slots: small ? 24 : 48,
    handlingMinutes: small ? 30 : 60,
    rampMinutes: 60,
    recipe: at % 6 === 3 ? '150C' : '125C',
    // The older chambers do not reach 150 °C.
    ...(at % 6 >= 4 && { recipes: ['85C', '125C'] }),
    downtime: [],
  };
}

/** A made-up burn-in floor. No part or figure in it is a real company's. */
export function examplePlant(timeZone: string, ovens: number): Plant {
  const scale = ovens / 6;
  return {
    ...emptyPlant(timeZone),
    name: EXAMPLE_NAME,
    currency: 'USD',
    costs: { ...GOALS.dueDates.prices, hotFactor: 3, deferral: 'subcontract' },
    ovens: Array.from({ length: ovens }, (_, at) => oven(at)),
    recipes: RECIPES,
    changeovers: RECIPES.flatMap((from) =>
      RECIPES.filter((to) => to !== from).map((to) => ({
        from: from.id,
        to: to.id,
        minutes: Math.abs(from.temperatureC - to.temperatureC) > 50 ? 120 : 90,
        cost: 40,
      })),
    ),
    devices: DEVICES,
    boards: Object.entries(STOCK).map(([id, count]) => ({ id, count: Math.max(12, Math.round(count * scale)) })),
    shifts: [
      { name: 'Early', days: [1, 2, 3, 4, 5, 6, 7], start: '06:00', end: '14:00' },
      { name: 'Late', days: [1, 2, 3, 4, 5], start: '14:00', end: '22:00' },
    ],
  };
}

const POST_BURN_IN = { device: 'FP4400-B256', laterSteps: [{ hours: 24, gapHours: 8 }] };

/** Two loaders, and a device that is tested after its burn-in and then has a second, shorter one. */
export const withCrewAndSteps = (plant: Plant): Plant => ({
  ...plant,
  loaders: 2,
  devices: plant.devices.map((device) =>
    device.id === POST_BURN_IN.device ? { ...device, laterSteps: POST_BURN_IN.laterSteps } : device,
  ),
});
