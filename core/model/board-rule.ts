import type { ProblemIndex } from './problem-index.js';
import { sizeOf } from './problem.js';
import type { SequencedBatch } from './sequence.js';
import { violationBy, type BatchViolation } from './violation.js';

interface BoardEvent {
  readonly time: number;
  /** Positive when boards are taken, negative when they come back. */
  readonly boards: number;
  /** None for boards that go out of service. */
  readonly batch?: SequencedBatch;
}

function firstShortage(board: string, stock: number, events: BoardEvent[]): BatchViolation | undefined {
  const planned = new Set<SequencedBatch>();
  let inUse = 0;
  let inService = stock;
  for (const { boards, batch } of events.sort((a, b) => a.time - b.time || a.boards - b.boards)) {
    if (!batch) inService -= boards;
    else {
      inUse += boards;
      if (boards < 0) planned.delete(batch);
      else if (!batch.running) planned.add(batch);
    }
    // Running batches alone may exceed the stock, so the blame goes to the planned batch that started last.
    const blamed = boards > 0 && inUse > inService ? [...planned].at(-1) : undefined;
    if (blamed) return violationBy(blamed, { kind: 'out-of-boards', board, inUse, stock: Math.max(0, inService) });
  }
  return undefined;
}

/** Rule 6: the first shortage of each board type. */
export function boardViolations(index: ProblemIndex, batches: readonly SequencedBatch[]): BatchViolation[] {
  const events = new Map([...index.boardStock.keys()].map((board) => [board, [] as BoardEvent[]]));
  for (const { type, count, from, to } of index.problem.boardDowntime ?? []) {
    if (from < to) events.get(type)?.push({ time: from, boards: count }, { time: to, boards: -count });
  }
  for (const batch of batches) {
    if (batch.end <= batch.start) continue;
    for (const lot of batch.members) {
      if (lot.board === undefined) continue;
      const boards = sizeOf(lot);
      events.get(lot.board)?.push({ time: batch.start, boards, batch }, { time: batch.end, boards: -boards, batch });
    }
  }
  return [...index.boardStock].flatMap(([board, stock]) => firstShortage(board, stock, events.get(board)!) ?? []);
}
