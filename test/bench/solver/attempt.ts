// One contender on one problem, in a process of its own: no code is warmed up, and the peak memory is its alone.
import { plugIn, type Contender } from './plug-ins.js';

process.once('message', async ({ name, problem, limits }) => {
  const run = await (await plugIn<Contender>('contenders', name)).load();
  const began = performance.now();
  const answer = await (async () => run(problem, limits))().catch((error) => ({ failure: error.message }));
  const seconds = (performance.now() - began) / 1000;
  process.send({ ...answer, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }, () => process.exit());
});
