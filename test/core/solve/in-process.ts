import { chooseEngine } from '../../../core/solve/choose-engine.js';
import { drive } from '../../../core/solve/driver.js';
import { TurnTaker } from '../../../core/solve/turn-taker.js';

/** A host whose threads all run on this one. Its clock stands still, unless one is given. */
export function inProcessHost({ engine, now = () => 0, ...overrides } = {}) {
  return {
    now,
    cores: 1,
    startThread({ problem, seat, budget }) {
      const taker = new TurnTaker((engine ?? chooseEngine(problem)).open(problem, seat), budget, now);
      return { take: async (order) => taker.take(order), close() {} };
    },
    pause: async () => {},
    cancelled: () => false,
    onProgress() {},
    ...overrides,
  };
}

export const solveInProcess = (problem, options = {}, host = {}) => drive(problem, options, inProcessHost(host), 0);
