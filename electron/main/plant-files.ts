import { basename } from 'node:path';
import { applyAction } from '../../core/shop/actions/apply.js';
import { writePlantFile } from '../../core/shop/plant/plant-file.js';
import { writeFileAtomically } from '../store/write-file.js';
import type { Services } from './services.js';

const PLANT_FILES = { topic: 'plant', filters: [{ name: 'Plant files', extensions: ['json'] }] };

/** Returns the file's name, unless the dialog was cancelled. */
export async function importPlant({ dialogs, files, workspace, now }: Services): Promise<string | undefined> {
  const file = await dialogs.openFile({ ...PLANT_FILES, title: 'Import plant' });
  if (!file) return undefined;
  const plant = await files.run('read-plant', { file, timeZone: workspace.current.plant.timeZone });
  // An edit, so that it meets the same checks as one made on the Plant screen. A currency left out is cleared.
  const edit = { type: 'edit-plant', change: { currency: undefined, ...plant } } as const;
  workspace.change('Import plant', (current) => applyAction(current, edit, now()).workspace);
  return basename(file);
}

/** Returns the file's name, unless the dialog was cancelled. */
export async function exportPlant({ dialogs, workspace }: Services): Promise<string | undefined> {
  const name = `${workspace.current.plant.name.trim() || 'plant'}.json`;
  const file = await dialogs.saveFile({ ...PLANT_FILES, title: 'Export plant', name });
  if (!file) return undefined;
  await writeFileAtomically(file, writePlantFile(workspace.current.plant));
  return basename(file);
}
