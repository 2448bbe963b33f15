import { z } from 'zod';
import { LIMITS } from './limits.js';

// Zod compiles schemas with `new Function` unless told not to, and the renderer's content policy forbids that.
z.config({ jitless: 'document' in globalThis });

/** `1,200`. Schemas are built as a program starts, and the first use of `Intl` would delay that by some 25 ms. */
export const withCommas = (whole: number): string => String(whole).replace(/\B(?=(\d{3})+$)/g, ',');

const range = (least: number, most: number): string => `from ${withCommas(least)} to ${withCommas(most)}`;

export function wholeNumber(least: number, most: number): z.ZodNumber {
  const error = `give a whole number ${range(least, most)}`;
  return z.number({ error }).int({ error, abort: true }).min(least, { error }).max(most, { error });
}

export function anyNumber(least: number, most: number): z.ZodNumber {
  const error = `give a number ${range(least, most)}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

/** A list is read no further than this many faults: all those of a long one would overflow the stack. */
export const MOST_FAULTS = 1000;

/** Checks the length before the entries, so that an oversized list is refused at once. */
export function list<T>(entry: z.ZodType<T>, most: number = LIMITS.listLength): z.ZodType<T[]> {
  return z
    .custom<unknown[]>(Array.isArray, { error: 'give a list in square brackets', abort: true })
    .refine((entries) => entries.length <= most, { error: `give at most ${withCommas(most)}` })
    .transform((entries, context) => {
      const read: T[] = [];
      for (let at = 0; at < entries.length && context.issues.length < MOST_FAULTS; at++) {
        const result = entry.safeParse(entries[at]);
        if (result.success) read.push(result.data);
        for (const { message, path } of result.error?.issues ?? []) {
          context.addIssue({ code: 'custom', message, path: [at, ...path] });
        }
      }
      return read;
    });
}

export const text = z
  .string({ error: 'give text in double quotes' })
  .max(LIMITS.textLength, { error: `use at most ${LIMITS.textLength} characters` });

export const money = anyNumber(0, LIMITS.cost);
