import type { Instant } from '../time/instant.js';
import { appended, newContradiction } from '../workspace/recording.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Difference } from './difference.js';
import { acceptanceOf, isAccepted, type Verdicts } from './reconcile.js';

/**
 * The differences, with each one that the record could not take along with those before it left to a person. So no row
 * can keep the rest of its list from being imported.
 */
export function recordable(
  workspace: Workspace,
  differences: readonly Difference[],
  verdicts: Verdicts,
  now: Instant,
): Difference[] {
  function contradictionOf(some: readonly Difference[]): string | undefined {
    const { happenings } = acceptanceOf(workspace, some, verdicts, now);
    return happenings.length > 0 ? newContradiction(workspace, appended(workspace, happenings, '', now)) : undefined;
  }
  if (!contradictionOf(differences)) return [...differences];
  const judged: Difference[] = [];
  for (const difference of differences) {
    const outcome = isAccepted(difference, verdicts) && contradictionOf([...judged, difference]);
    judged.push(outcome ? { ...difference, kind: 'by-hand', outcome, accept: undefined } : difference);
  }
  return judged;
}
