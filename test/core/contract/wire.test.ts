import { describe, expect, it } from 'vitest';
import { packParcel, unpackParcel } from '../../../core/contract/wire.js';

describe('a parcel', () => {
  const message = {
    workspace: { lots: [{ id: '__proto__' }] },
    planning: { proposals: [{ actions: [{ change: { dueAt: undefined } }], draft: { plan: { batches: [] } } }] },
    plan: undefined,
    bytes: Uint8Array.of(1, 2),
  };

  it('carries the large parts as text', () => {
    const paths = packParcel(message).bulk.map(({ path }) => path.join('.'));
    expect(paths).toEqual(['workspace', 'planning.proposals.0.draft']);
  });

  it.each([message, 'plan', 7, undefined])('arrives as it was sent', (sent) => {
    expect(unpackParcel(structuredClone(packParcel(sent)))).toStrictEqual(sent);
  });
});
