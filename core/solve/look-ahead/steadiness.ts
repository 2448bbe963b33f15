import type { Batch } from '../../model/plan.js';

export interface Upheaval {
  /** Lots that the earlier plan loads from tick 0 up to the given one. */
  readonly lots: number;
  /** Those of them that the later plan has on another oven, or apart from at least half of their batch. */
  readonly moved: number;
  /** Those of them that the later plan has in no batch. */
  readonly dropped: number;
}

/** How much a later plan upsets the near future of an earlier one. Both count ticks from the same instant. */
export function upheaval(earlier: readonly Batch[], later: readonly Batch[], until: number): Upheaval {
  const batchOf = new Map(later.flatMap((batch) => batch.lots.map((id) => [id, batch] as const)));
  const tally = { lots: 0, moved: 0, dropped: 0 };
  for (const { oven, start, lots } of earlier) {
    if (start < 0 || start >= until) continue;
    const parts = new Map<Batch | undefined, number>();
    for (const id of lots) parts.set(batchOf.get(id), (parts.get(batchOf.get(id)) ?? 0) + 1);
    tally.lots += lots.length;
    for (const [batch, count] of parts) {
      if (!batch) tally.dropped += count;
      else if (batch.oven !== oven || 2 * count <= lots.length) tally.moved += count;
    }
  }
  return tally;
}
