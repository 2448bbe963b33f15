import type { Instant } from '../time/instant.js';
import { appended, newContradiction } from '../workspace/recording.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Difference } from './difference.js';
import { acceptanceOf, isAccepted, type Acceptance, type Verdicts } from './reconcile.js';

/**
 * Accepts what the record can take. A difference that it could not take along with those before it is left to a person,
 * so no row can keep the rest of its list from being imported.
 */
export function acceptRecordable(
  workspace: Workspace,
  differences: Difference[],
  verdicts: Verdicts,
  now: Instant,
): Acceptance & { differences: Difference[] } {
  const accepting = (some: readonly Difference[]): Acceptance => acceptanceOf(workspace, some, verdicts, now);
  const contradictionOf = ({ happenings }: Acceptance): string | undefined =>
    happenings.length > 0 ? newContradiction(workspace, appended(workspace, happenings, '', now)) : undefined;

  const whole = accepting(differences);
  if (!contradictionOf(whole)) return { ...whole, differences };
  const judged: Difference[] = [];
  for (const difference of differences) {
    const outcome = isAccepted(difference, verdicts) && contradictionOf(accepting([...judged, difference]));
    judged.push(outcome ? { ...difference, kind: 'by-hand', outcome, accept: undefined } : difference);
  }
  return { ...accepting(judged), differences: judged };
}
