import { z } from 'zod';
import { exportSettingsSchema, type ExportSettings } from '../exchange/export/settings.js';
import { LIST_LIMITS } from '../exchange/limits.js';
import { cellText, columnSchema, mappingSchema, oneOf } from '../exchange/lot-list/mapping.js';
import type { PlantTablePreview } from '../exchange/plant-table/preview-plant-table.js';
import { PLANT_FIELDS, PLANT_TABLE_NAMES, type PlantField } from '../exchange/plant-table/tables.js';
import type { ImportChoices, ImportPreview, TableChoices } from '../exchange/preview/preview.js';
import { printSettingsSchema, type PrintSettings } from '../exchange/print/settings.js';
import { list, wholeNumber } from '../model/fields.js';
import { LIMITS } from '../model/limits.js';
import { initials, name } from '../shop/common/fields.js';
import { deviceSchema } from '../shop/plant/plant-schema.js';
import type { Instant } from '../shop/time/instant.js';
import { request } from './request.js';

export type OutboxDelivery = { readonly revision: number } & (
  | { readonly state: 'writing' }
  | { readonly state: 'written'; readonly file: string }
  | { readonly state: 'failed'; readonly message: string }
);

/** The hand-off folders, and what is going on in them. */
export interface HandOff {
  readonly inbox?: string;
  readonly outbox?: string;
  /** The newest lot list in the inbox that is fully written and not yet dealt with. */
  readonly offer?: { readonly name: string; readonly modifiedAt: Instant };
  /** The name of a list that is not offered yet, because it may still be being written. */
  readonly arriving?: string;
  readonly isInboxUnreachable: boolean;
  /** Of the latest release since launch. */
  readonly delivery?: OutboxDelivery;
  /** Absent when none is kept. */
  readonly statusPage?: { readonly file: string; readonly failure?: string };
}

export interface OutputSettings {
  readonly export: ExportSettings;
  /** Its own, so that a workbook saved for a colleague does not change what another system is fed. */
  readonly outbox: ExportSettings;
  readonly print: PrintSettings;
}

const row = wholeNumber(1, 2 ** 31);

const corrections = z.strictObject({
  cells: list(z.strictObject({ row, column: wholeNumber(0, LIST_LIMITS.columns), text: cellText })),
  skippedRows: list(row, LIST_LIMITS.rows),
});

const plantTable = z.enum(PLANT_TABLE_NAMES);

const plantTableChoices: z.ZodType<TableChoices<PlantField>> = z.strictObject({
  mapping: mappingSchema.extend({
    columns: list(columnSchema.extend({ field: oneOf([...PLANT_FIELDS, 'ignore']) }), LIST_LIMITS.columns).optional(),
  }),
  corrections,
});

const importChoices: z.ZodType<ImportChoices> = z.strictObject({
  mapping: mappingSchema,
  corrections,
  devices: list(deviceSchema),
  startsAfresh: z.boolean(),
  verdicts: z.record(z.string(), z.boolean()).optional(),
});

/** Without a revision, the current plan. With `again`, to the file of the last attempt, with no dialog. */
const output = { revision: z.number().int().positive().optional(), again: z.boolean() };
const folder = z.enum(['inbox', 'outbox']);

// The window never names a path: a file comes from a native dialog, from the inbox, or as bytes.
export const exchangeRequests = {
  /** These three take up a lot list for `import:preview`, and reply with its name unless there is none. */
  'import:choose': request(plantTable.optional()).replies<string | undefined>(),
  'import:from-inbox': request(z.undefined()).replies<string | undefined>(),
  'import:give': request(
    z.strictObject({ name: z.string().max(500), bytes: z.instanceof(Uint8Array) }),
  ).replies<string>(),
  'import:preview': request(importChoices).replies<ImportPreview>(),
  /** Does what the last preview showed, as one undo step, and remembers its mapping. */
  'import:commit': request(z.strictObject({ removesGone: z.boolean(), initials: initials.optional() })).replies(),
  /** Replies with the file's name, unless its dialog was cancelled. */
  'import:save-mapping': request(z.undefined()).replies<string | undefined>(),
  /** Reads the file as one of the plant's tables instead. The window then takes its rows by editing the plant. */
  'import:preview-plant': request(
    z.strictObject({ table: plantTable, choices: plantTableChoices }),
  ).replies<PlantTablePreview>(),
  'import:close': request(z.undefined()).replies(),

  'export:settings': request(z.undefined()).replies<OutputSettings>(),
  /** These three reply with the file's path, unless its dialog was cancelled. */
  'sent-out:save': request<readonly string[]>(list(name, LIMITS.lots)).replies<string | undefined>(),
  'export:save': request(z.strictObject({ ...output, settings: exportSettingsSchema })).replies<string | undefined>(),
  'print:save': request(z.strictObject({ ...output, settings: printSettingsSchema })).replies<string | undefined>(),
  /** Opens the system's print dialog, and replies whether the pages were sent. */
  'print:send': request(
    z.strictObject({ revision: output.revision, settings: printSettingsSchema }),
  ).replies<boolean>(),

  'hand-off:state': request(z.undefined()).replies<HandOff>(),
  'hand-off:choose': request(folder).replies(),
  'hand-off:clear': request(folder).replies(),
  'hand-off:format': request(exportSettingsSchema).replies(),
  /** Whether the outbox gets a status page. */
  'hand-off:status-page': request(z.boolean()).replies(),
  'hand-off:dismiss': request(z.undefined()).replies(),
  /** Writes a revision to the outbox. The outcome comes as a push. */
  'hand-off:deliver': request(z.number().int().positive()).replies(),
};

export interface ExchangePushes {
  'hand-off:changed': HandOff;
}
