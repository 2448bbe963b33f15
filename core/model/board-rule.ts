import type { ProblemIndex } from './problem-index.js';
import { sizeOf } from './problem.js';
import type { SequencedBatch } from './sequence.js';
import type { BatchViolation } from './violation.js';

interface BoardEvent {
  readonly time: number;
  /** Positive when boards are taken, negative when they come back. */
  readonly boards: number;
  readonly batch: SequencedBatch;
}

function firstShortage(board: string, stock: number, events: BoardEvent[]): BatchViolation | undefined {
  const planned = new Set<SequencedBatch>();
  let inUse = 0;
  for (const { boards, batch } of events.sort((a, b) => a.time - b.time || a.boards - b.boards)) {
    inUse += boards;
    if (boards < 0) planned.delete(batch);
    else if (!batch.running) planned.add(batch);
    // Running batches alone may exceed the stock, so the blame goes to the planned batch that started last.
    const blamed = boards > 0 && inUse > stock ? [...planned].at(-1) : undefined;
    if (blamed) {
      return {
        kind: 'out-of-boards',
        board,
        inUse,
        stock,
        oven: blamed.oven.id,
        start: blamed.start,
        lots: blamed.lots,
      };
    }
  }
  return undefined;
}

/** Rule 6: the first shortage of each board type. */
export function boardViolations(index: ProblemIndex, batches: readonly SequencedBatch[]): BatchViolation[] {
  const events = new Map([...index.boardStock.keys()].map((board) => [board, [] as BoardEvent[]]));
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
