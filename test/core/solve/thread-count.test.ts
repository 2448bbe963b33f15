import { expect, it } from 'vitest';
import { chooseEngine } from '../../../core/solve/choose-engine.js';
import { threadCount } from '../../../core/solve/thread-count.js';

const lots = (count) => Array.from({ length: count }, (_, at) => ({ id: `L${at}`, duration: 1 }));
const oneOven = (count) => ({ ovens: [{ id: 'A', capacity: 2 }], lots: lots(count) });
const floor = (count) => ({ ovens: ['A', 'B'].map((id) => ({ id, capacity: 2 })), lots: lots(count) });
const withSteps = (count) => ({
  ...floor(count),
  lots: [...lots(count - 1), { id: 'second', duration: 1, after: { lot: 'L0' } }],
});

it.each([
  ['a large floor in a brief run', floor(4_000), { timeLimitSeconds: 2 }, 4],
  ['a floor with steps in a brief run', withSteps(400), { timeLimitSeconds: 2 }, 4],
  ['that floor without steps', floor(400), { timeLimitSeconds: 2 }, 8],
  ['any floor in a blink', floor(6), { timeLimitSeconds: 0.3 }, 4],
  ['a large floor in a long run', floor(4_000), { timeLimitSeconds: 10 }, 8],
  ['an iteration limit, whatever the time limit', floor(4_000), { timeLimitSeconds: 2, iterations: 9 }, 8],
  ['no limit', floor(4_000), {}, 8],
  ['the number that was asked for', floor(4_000), { timeLimitSeconds: 2, threads: 7 }, 7],
  ['one simple oven', oneOven(4_000), { timeLimitSeconds: 2 }, 8],
  ['more lots than memory has room for', oneOven(99_000), {}, 3],
])('threads on eight cores: %s', (_, problem, options, threads) => {
  expect(threadCount(chooseEngine(problem), problem, options, 8)).toBe(threads);
});
