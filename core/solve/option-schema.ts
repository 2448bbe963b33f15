import { z } from 'zod';
import { anyNumber, wholeNumber, withCommas } from '../model/fields.js';
import { lotSchema, scheduleSchema } from '../model/schema.js';
import { LIMITS } from '../model/limits.js';
import { validate } from '../model/validate.js';
import { DEFERRALS } from './look-ahead/outlook.js';
import { METHODS, MOST_THREADS, type SolveOptions } from './options.js';

const aboveZero = (most: number): z.ZodNumber => {
  const error = `give a number above 0 and at most ${withCommas(most)}`;
  return z.number({ error }).positive({ error }).max(most, { error });
};

const outlook = z.object({
  arrivals: z.array(lotSchema, { error: 'give a list of lots' }),
  shiftTicks: wholeNumber(1, LIMITS.ticks),
  dayTicks: wholeNumber(1, LIMITS.ticks),
  deferral: z.enum(DEFERRALS, { error: `give ${DEFERRALS.join(' or ')}` }),
});

const fields = {
  method: z.enum(METHODS, { error: `give one of ${METHODS.join(', ')}` }).optional(),
  epsilon: aboveZero(1_000).optional(),
  timeLimitSeconds: anyNumber(0, 1e6).optional(),
  iterations: wholeNumber(0, Number.MAX_SAFE_INTEGER).optional(),
  effort: aboveZero(1e6).optional(),
  seed: wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER).optional(),
  threads: wholeNumber(1, MOST_THREADS).optional(),
  startFrom: scheduleSchema.optional(),
  steadyUntil: wholeNumber(0, LIMITS.ticks).optional(),
  outlook: outlook.optional(),
  verifyMoves: z.boolean({ error: 'give true or false' }).optional(),
};

export const solveOptionsSchema = z.strictObject(fields, {
  error: (issue) =>
    issue.code === 'unrecognized_keys'
      ? `there is no option ${issue.keys.join(' or ')}; use ${Object.keys(fields).join(', ')}`
      : 'give an object',
});

export const parseSolveOptions = (input: unknown): SolveOptions =>
  validate(solveOptionsSchema, input, 'The solver options are not valid');
