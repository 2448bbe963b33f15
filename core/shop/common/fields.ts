import { z } from 'zod';
import { anyNumber, text, wholeNumber } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';

/** Limits of the shop's data, inside those of the model. */
export const SHOP_LIMITS = {
  hours: 100_000,
  /** For one cost or hourly rate. */
  money: 1e12,
  quantity: 1_000_000_000,
  devices: 50_000,
  recipes: 1_000,
  noteLength: 2_000,
  earliest: Date.UTC(1990, 0),
  latest: Date.UTC(2200, 0),
} as const;

const YEARS = { error: 'give a time between the years 1990 and 2200' };

export const name = text.refine((value) => value.trim() !== '', { error: 'give a name' });
export const note = z.string({ error: 'give text' }).max(SHOP_LIMITS.noteLength, {
  error: `use at most ${SHOP_LIMITS.noteLength} characters`,
});
export const initials = z
  .string()
  .trim()
  .min(1, { error: 'give your initials' })
  .max(12, { error: 'use at most 12 characters' });
export const instant = z.number(YEARS).int(YEARS).min(SHOP_LIMITS.earliest, YEARS).max(SHOP_LIMITS.latest, YEARS);
export const hours = anyNumber(0, SHOP_LIMITS.hours);
export const minutes = wholeNumber(0, SHOP_LIMITS.hours * 60);
export const slots = wholeNumber(1, LIMITS.slots);
export const amount = anyNumber(0, SHOP_LIMITS.money);

export const lotCosts = { deferCost: amount.optional(), lateFee: amount.optional(), latePerHour: amount.optional() };
