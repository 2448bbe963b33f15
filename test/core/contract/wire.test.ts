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

  const ovens = ['X', 'Y'];
  const shared = { plan: { lots: [{ ovens }, { ovens }, { ovens: [] }], ovens: [{ id: 'X' }], boards: { ovens: 0 } } };

  it('carries a list of ovens once, however many lots have it', () => {
    expect(JSON.stringify(packParcel(shared)).match(/Y/g)).toHaveLength(1);
  });

  it.each([message, shared, 'plan', 7, undefined])('arrives as it was sent', (sent) => {
    expect(unpackParcel(structuredClone(packParcel(sent)))).toStrictEqual(sent);
  });
});
