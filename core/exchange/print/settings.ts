import { z } from 'zod';

export const printSettingsSchema = z.strictObject({
  paper: z.enum(['A4', 'Letter']),
  dispatchList: z.boolean(),
  timeline: z.boolean(),
  /** For the batches that load in this shift, or for all that are not yet unloaded. */
  loadSheets: z.enum(['none', 'shift', 'all']),
});

export type PrintSettings = z.infer<typeof printSettingsSchema>;

const LETTER_COUNTRIES = new Set(['US', 'CA', 'MX', 'PH', 'CR']);

export const defaultPrint = (country: string): PrintSettings => ({
  paper: LETTER_COUNTRIES.has(country) ? 'Letter' : 'A4',
  dispatchList: true,
  timeline: true,
  loadSheets: 'shift',
});
