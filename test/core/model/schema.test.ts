import { describe, expect, it } from 'vitest';
import { InputError } from '../../../core/model/input-error.js';
import { readJson } from '../../../core/model/json.js';
import { LIMITS } from '../../../core/model/limits.js';
import { parsePlan, parseProblem, unknownFields } from '../../../core/model/schema.js';

const ovens = [{ id: 'X', capacity: 2 }];
const lot = { id: 'a', duration: 5 };

describe('reading a problem', () => {
  it.each([
    [{ ovens, lots: [{ id: 'a', duration: -1 }] }, 'lots[0].duration ("a") is -1: give a whole number from 0'],
    [{ ovens, lots: [{ id: 'a', duration: 1.5 }] }, 'is 1.5: give a whole number'],
    [{ ovens, lots: [{ id: 'a' }] }, 'lots[0].duration ("a") is missing'],
    [{ ovens, lots: [{ ...lot, due: null }] }, 'Leave out a field that is not set'],
    [{ ovens, lots: [{ id: 7, duration: 1 }] }, 'lots[0].id is 7: give text'],
    [{ ovens, lots: [lot, lot] }, 'lots[1].id is "a": another lot has this id'],
    [{ ovens, lots: [{ ...lot, ovens: ['Z'] }] }, 'is "Z": no oven has this id'],
    [{ ovens, lots: [lot], loadWindows: [[5, 1]] }, 'loadWindows[0] is [5,1]: put the earlier time first'],
    [{ ovens, lots: [lot], boards: { Q: -1 } }, 'boards.Q is -1'],
    [{ ovens, lots: [lot], pinned: [{ oven: 'X', start: 0, lots: ['z'] }] }, 'pinned[0].lots[0] is "z"'],
    [{ ovens: [], lots: [] }, 'give at least one oven'],
    [{ ovens, lots: Array(LIMITS.lots + 1).fill(0) }, 'lots is a list of 200,001: give at most 200,000'],
    [[], 'give an object with "lots" and "ovens"'],
  ])('names the value, the place and the remedy (%#)', (input, words) => {
    expect(() => parseProblem(input)).toThrow(InputError);
    expect(() => parseProblem(input)).toThrow(words);
  });

  it('lists the fields that it does not read', () => {
    expect(unknownFields({ ovens, lots: [{ ...lot, defercost: 1 }], name: '' })).toEqual(['name', 'lots[].defercost']);
  });
});

it('reads a plan, and refuses one without its cost', () => {
  const cost = { total: 5, makespan: 5, deferral: 0, ovenTime: 0, changeover: 0, lateness: 0 };
  const plan = { batches: [{ oven: 'X', start: 0, end: 5, lots: ['a'] }], lowerBound: 5, status: 'optimal' };
  expect(parsePlan({ ...plan, cost })).toEqual({ ...plan, cost, deferred: [], unplaced: [] });
  expect(() => parsePlan(plan)).toThrow('cost is missing');
});

describe('reading JSON', () => {
  const json = '{"id": "华芯 [[\\""}';

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${json}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['big-endian UTF-16 without', Buffer.from(json, 'utf16le').swap16()],
  ])('takes %s', (_, bytes) => {
    expect(readJson(bytes, 'p.json')).toEqual({ id: '华芯 [["' });
  });

  it.each([
    ['', 'p.json is empty'],
    ['{\n"a": 1,\n}', 'line 3'],
    ['['.repeat(33), 'more than 32 levels'],
  ])('refuses %j', (text, words) => {
    expect(() => readJson(Buffer.from(text), 'p.json')).toThrow(words);
  });
});

const step = (id, lot?) => ({ id, duration: 1, ...(lot && { after: { lot } }) });

it.each([
  [{ lots: [step('a', 'c'), step('b', 'a'), step('c', 'b'), step('d')] }, /circle, "a" after "c" after "b" after "a"/],
  [{ lots: [step('a', 'a')] }, /circle, "a" after "a"/],
  [{ lots: [step('a'), step('b', 'a'), step('c', 'a')] }, /\("c"\) is "a": lot "b" is its next step already/],
  [{ lots: [step('a', 'z')] }, /lots\[0\]\.after\.lot \("a"\) is "z": no lot has this id/],
  [{ ovens: [{ id: 'A', capacity: 1, overhead: 2, loadTime: 3 }] }, /loadTime \("A"\) is 3: .*at most 2/],
  [{ boardDowntime: [{ type: 'Q', count: 1, from: 0, to: 1 }] }, /type is "Q": give its stock/],
  [{ boards: { Q: 1 }, boardDowntime: [{ type: 'Q', count: 1, from: 2, to: 1 }] }, /to is 1: put it after/],
])('names what contradicts itself: %j', (fields, message) => {
  expect(() => parseProblem({ lots: [], ovens: [{ id: 'A', capacity: 1 }], ...fields })).toThrow(message);
});
