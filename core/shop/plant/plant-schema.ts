import { z } from 'zod';
import { anyNumber, list, text, wholeNumber } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';
import { DEFERRALS } from '../../solve/look-ahead/outlook.js';
import { amount, hours, instant, lotCosts, minutes, name, note, SHOP_LIMITS, slots } from '../common/fields.js';
import type { Period } from '../time/instant.js';
import type { Device, LaterStep, Plant } from './plant.js';
import { isTimeZone } from '../time/zone.js';
import { MOST_STEPS } from './steps.js';

/** An object that refuses fields it does not know, since a misspelt one would silently lose its value. */
function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `it has the unknown field "${issue.keys[0]}"; the fields are ${known}`
        : `give an object with the fields ${known}`,
  });
}

function distinct<Row>(rows: z.ZodType<Row[]>, keyOf: (row: Row) => string, field: string): z.ZodType<Row[]> {
  return rows.superRefine((all, context) => {
    const seen = new Set<string>();
    all.forEach((row, at) => {
      if (!seen.has(keyOf(row))) seen.add(keyOf(row));
      else
        context.addIssue({ code: 'custom', path: [at, field], message: 'it is listed twice; keep one, or rename it' });
    });
  });
}

const named = <Row extends { id: string }>(row: z.ZodType<Row>, most: number): z.ZodType<Row[]> =>
  distinct(list(row, most), ({ id }) => id, 'id');

const period = { from: instant, to: instant, reason: note.optional() };
const isInOrder = ({ from, to }: Period): boolean => from < to;
const IN_ORDER = { error: 'put the end after the start' };
const flag = z.boolean({ error: 'give true or false' }).optional();

export const downtimeSchema = fields(period).refine(isInOrder, IN_ORDER);

const boardStock = fields({
  id: name,
  count: wholeNumber(0, LIMITS.slots),
  downtime: list(fields({ count: slots, ...period }).refine(isInOrder, IN_ORDER)).optional(),
});

const oven = fields({
  id: name,
  slots,
  handlingMinutes: minutes.default(0),
  rampMinutes: minutes.default(0),
  loadMinutes: minutes.optional(),
  staysHot: flag,
  recipe: text.optional(),
  recipes: list(text, SHOP_LIMITS.recipes).optional(),
  boardTypes: list(name).optional(),
  downtime: list(downtimeSchema).default([]),
}).refine(({ loadMinutes = 0, handlingMinutes }) => loadMinutes <= handlingMinutes, {
  path: ['loadMinutes'],
  error: 'loading is part of the handling, so give it at most as many minutes as that',
});

const toleratesItsHours = ({ hours: least = 0, maxHours = Infinity }: Partial<LaterStep>): boolean => least <= maxHours;
const TOLERATES = { path: ['maxHours'], error: 'give at least as many as its burn-in hours' };

const laterStep = fields({
  recipe: text.optional(),
  hours,
  maxHours: hours.optional(),
  gapHours: hours.optional(),
}).refine(toleratesItsHours, TOLERATES);

export const deviceSchema: z.ZodType<Device> = fields({
  id: name,
  recipe: text.optional(),
  hours: hours.optional(),
  maxHours: hours.optional(),
  laterSteps: list(laterStep, MOST_STEPS - 1).optional(),
  boardType: name.optional(),
  socketsPerBoard: slots.optional(),
  testWindowHours: hours.optional(),
  targetCycleHours: hours.optional(),
  ...lotCosts,
}).refine(toleratesItsHours, TOLERATES);

const clockTime = z
  .string({ error: 'give a time such as "06:00"' })
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, { error: 'give a time such as "06:00"' });

const shift = fields({ name: text.default(''), days: list(wholeNumber(1, 7), 7), start: clockTime, end: clockTime });

const changeover = fields({ from: text, to: text, minutes: minutes.default(0), cost: amount.default(0) });

export const plantShape = {
  name: text,
  timeZone: text.refine(isTimeZone, { error: 'give a time zone such as Asia/Taipei, Europe/Berlin or UTC' }),
  currency: text.regex(/^[A-Z]{3}$/, { error: 'give a three-letter code such as USD, EUR or TWD' }).optional(),
  costs: fields({
    finishPerHour: amount,
    ovenPerHour: amount,
    hotFactor: anyNumber(1, 1000),
    ...lotCosts,
    waitPerHour: amount.optional(),
    deferral: z.enum(DEFERRALS, { error: 'give "postpone" or "subcontract"' }).optional(),
  }),
  freezeHours: hours,
  testWindowHours: hours,
  bareDueDate: z.enum(['start', 'end'], { error: 'give "start" or "end"' }).optional(),
  targetCycleHours: hours.optional(),
  overBurnPercent: anyNumber(0, 10_000).optional(),
  lookAhead: flag,
  loaders: wholeNumber(1, LIMITS.ovens).optional(),
  splitsAtImport: flag,
  ovens: named(oven, LIMITS.ovens),
  recipes: named(
    fields({ id: name, temperatureC: anyNumber(-273, 1000).optional(), note: note.optional() }),
    SHOP_LIMITS.recipes,
  ),
  changeovers: distinct(list(changeover), ({ from, to }) => JSON.stringify([from, to]), 'to'),
  devices: named(deviceSchema, SHOP_LIMITS.devices),
  boards: named(boardStock, SHOP_LIMITS.devices),
  shifts: list(shift, 100),
  holidays: list(
    fields({ date: z.iso.date({ error: 'give a date such as "2026-12-25"' }), name: text.optional() }),
    10_000,
  ),
};

export const plantSchema: z.ZodType<Plant> = fields(plantShape);
