import { describe, expect, it, vi } from 'vitest';
import type { Plan } from '../../../core/model/plan.js';
import { withoutRepeats } from '../../../electron/solver/plan-job.js';

describe('withoutRepeats', () => {
  it('goes quiet while the search stands still, so that the watchdog can notice', () => {
    const heard = vi.fn();
    const report = withoutRepeats(heard);
    for (const fraction of [0, 0, 0.5, 0.5, 0.5]) report({ type: 'progress', fraction });
    report({ type: 'progress', fraction: 0.5, plan: {} as Plan });
    expect(heard.mock.calls.flat().map(({ fraction }) => fraction)).toEqual([0, 0.5, 0.5]);
  });
});
