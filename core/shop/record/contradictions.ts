import { duration, type Format } from '../common/format.js';
import { tickOf, type Instant } from '../time/instant.js';
import type { Replay } from './replay.js';
import type { Run } from './run.js';

function* ofRun(replay: Replay, run: Run, when: (instant: Instant) => string): Generator<string> {
  const { id, loadedAt, endedAt, outBy } = run;
  const end = endedAt ?? outBy ?? Infinity;
  if (end < loadedAt) {
    yield `${id} would end at ${when(end)}, before its load at ${when(loadedAt)}. Correct one of the two times.`;
    return;
  }
  for (const { id: lot, addedAt = loadedAt, takenOutAt = addedAt } of run.lots) {
    if (addedAt <= takenOutAt && takenOutAt <= end) continue;
    const [what, at] = addedAt > end ? ['go in', addedAt] : ['come out', takenOutAt];
    yield `Lot ${lot} would ${what} at ${when(at)}, when it was not part of ${id} in ${run.oven}. Correct one of the times.`;
  }
  for (const entry of replay.entriesOfRun.get(id) ?? []) {
    if (!('resume' in entry)) continue;
    const elapsed = tickOf(loadedAt, entry.at);
    if (elapsed < 0 || entry.servedMinutes <= elapsed) continue;
    yield `${id} was in the oven for ${duration(elapsed)} by ${when(entry.at)}, so it cannot have served ${duration(entry.servedMinutes)}. Correct the hours or the times.`;
  }
}

/**
 * Entries that cannot all be true, each with its remedy. Breaking a rule of planning is no contradiction, and neither is
 * a gap that a later entry can fill: true facts are taken in any order.
 */
export function contradictionsIn(replay: Replay, format: Format): string[] {
  const when = (instant: Instant): string => format.dayTime(instant);
  const found: string[] = [];
  const lastIn = new Map<string, Run>();
  for (const run of replay.runs) {
    const earlier = lastIn.get(run.oven);
    lastIn.set(run.oven, run);
    found.push(...ofRun(replay, run, when));
    if (!earlier || (earlier.endedAt ?? earlier.loadedAt + 1) <= run.loadedAt) continue;
    const span = when(earlier.loadedAt) + (earlier.endedAt === undefined ? '' : ` to ${when(earlier.endedAt)}`);
    found.push(
      `${run.oven} would hold two runs: ${earlier.id} from ${span}, and ${run.id} from ${when(run.loadedAt)}. Correct one of the times.`,
    );
  }
  return found;
}
