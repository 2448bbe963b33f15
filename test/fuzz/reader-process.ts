import { readsCleanly } from '../core/exchange/any-bytes.js';
import { fileOfCase } from './cases.js';

process.on('disconnect', () => process.exit());
process.on('message', async (name: string) => {
  const bytes = fileOfCase(name);
  const before = process.cpuUsage();
  try {
    const outcome = await readsCleanly(bytes);
    const seconds = process.cpuUsage(before).user / 1e6;
    process.send!({ outcome, detail: `${(bytes.length / 2 ** 20).toFixed(1)} MB, ${seconds.toFixed(1)} s of CPU` });
  } catch (error) {
    process.send!({ outcome: 'fault', detail: String((error as Error).stack).slice(0, 600) });
  }
});
