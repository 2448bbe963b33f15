import { basename } from 'node:path';
import { LIMITS } from '../../core/model/limits.js';
import { readInput } from '../../core/node/read-input.js';
import { readPlantFile } from '../../core/shop/plant/plant-file.js';
import type { Plant } from '../../core/shop/plant/plant.js';

export async function readPlantJob({ file, timeZone }: { file: string; timeZone: string }): Promise<Plant> {
  return readPlantFile(await readInput(file, LIMITS.jsonBytes), basename(file), timeZone);
}

export async function copyDatabaseJob(job: { source: string; target: string; newestVersion: number }): Promise<void> {
  // Loaded on demand, so that a process that only plans never loads SQLite.
  const { copyDatabase } = await import('../store/copy-database.js');
  copyDatabase(job.source, job.target, job.newestVersion);
}
