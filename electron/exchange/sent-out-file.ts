import { encode } from '../../core/exchange/export/encode.js';
import { sentOutList } from '../../core/exchange/export/sent-out-list.js';
import type { ExportSettings } from '../../core/exchange/export/settings.js';
import { Zone } from '../../core/shop/time/zone.js';
import type { Services } from '../main/services.js';
import { writeFileAtomically } from '../store/write-file.js';

/** Saves the subcontractor's list for a spreadsheet, and returns its path unless the dialog was cancelled. */
export async function saveSentOutList(
  { workspace, dialogs, now }: Services,
  ids: readonly string[],
  { separator }: ExportSettings,
): Promise<string | undefined> {
  const { shop } = workspace;
  const bytes = encode(sentOutList(shop, ids, separator), 'utf-8-bom');
  const path = await dialogs.saveFile({
    topic: 'sent-out',
    title: "Save the subcontractor's list",
    name: `sent-out-${Zone.named(shop.plant.timeZone).local(now()).replace('T', '-').replace(':', '')}.csv`,
    filters: [{ name: 'CSV', extensions: ['csv'] }],
  });
  if (path) await writeFileAtomically(path, bytes);
  return path;
}
