import { z } from 'zod';
import type { Instant } from '../../shop/time/instant.js';
import { Zone } from '../../shop/time/zone.js';
import { EXPORT_COLUMN_NAMES } from './plan-rows.js';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'json'] as const;

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

export const EXPORT_ENCODINGS = {
  'utf-8-bom': 'UTF-8 for Excel',
  'utf-8': 'UTF-8 with no byte-order mark',
  'utf-16': 'UTF-16',
  'windows-1252': 'Western (Windows-1252)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift-JIS)',
  'euc-kr': 'Korean (Windows-949)',
} as const;

const keyOf = <Key extends string>(table: Record<Key, unknown>): z.ZodType<Key> => z.enum(Object.keys(table) as Key[]);

export const exportSettingsSchema = z.strictObject({
  format: z.enum(EXPORT_FORMATS),
  /** These two are for CSV alone. */
  separator: keyOf(SEPARATORS),
  encoding: keyOf(EXPORT_ENCODINGS),
  /** In order. JSON always has them all. */
  columns: z.array(z.enum(EXPORT_COLUMN_NAMES)).min(1).max(EXPORT_COLUMN_NAMES.length),
  /** Whether the columns kept from the lot list follow. */
  keptColumns: z.boolean().optional(),
});

export type ExportSettings = z.infer<typeof exportSettingsSchema>;

export const DEFAULT_EXPORT: ExportSettings = {
  format: 'csv',
  separator: 'comma',
  encoding: 'utf-8-bom',
  columns: EXPORT_COLUMN_NAMES,
  keptColumns: true,
};

/** Another system reads the outbox, so its columns do not change with the lot list's unless that is asked for. */
export const DEFAULT_OUTBOX: ExportSettings = { ...DEFAULT_EXPORT, keptColumns: false };

/** `plan-R0012` for a released plan, so that files sort by revision, and `plan-draft-2026-03-02-0600` for another. */
export function exportName(revision: number | undefined, startAt: Instant, timeZone: string): string {
  if (revision !== undefined) return `plan-R${String(revision).padStart(4, '0')}`;
  return `plan-draft-${Zone.named(timeZone).local(startAt).replace('T', '-').replace(':', '')}`;
}
