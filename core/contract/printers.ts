import { z } from 'zod';
import { request } from './request.js';

/** `ask` is the system's print dialog. The other two print with no dialog. */
export const printerChoiceSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['ask', 'default']) }),
  z.strictObject({ kind: z.literal('named'), name: z.string().max(500) }),
]);

export type PrinterChoice = z.infer<typeof printerChoiceSchema>;

export interface Printers {
  readonly installed: readonly { readonly name: string; readonly label: string }[];
  /** Where `print:send` would print. */
  readonly chosen: PrinterChoice;
}

export const printerRequests = {
  'printer:list': request(z.undefined()).replies<Printers>(),
  'printer:choose': request(printerChoiceSchema).replies(),
};
