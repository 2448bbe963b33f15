import { z } from 'zod';

export const paperSchema = z.enum(['A4', 'Letter']);

export type Paper = z.infer<typeof paperSchema>;

export const printSettingsSchema = z.strictObject({
  paper: paperSchema,
  dispatchList: z.boolean(),
  timeline: z.boolean(),
  /** For the batches that are still to be loaded, in this shift or at any time; for those in the ovens; or for both. */
  loadSheets: z.enum(['none', 'shift', 'to-load', 'running', 'all']),
});

export type PrintSettings = z.infer<typeof printSettingsSchema>;

const LETTER_COUNTRIES = new Set(['US', 'CA', 'MX', 'PH', 'CR']);

export const defaultPrint = (country: string): PrintSettings => ({
  paper: LETTER_COUNTRIES.has(country) ? 'Letter' : 'A4',
  dispatchList: true,
  timeline: true,
  loadSheets: 'shift',
});
