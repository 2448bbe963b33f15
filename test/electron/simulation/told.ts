/** What Ovenbird has been told of one lot's needs, holds and scrap. Sub-lots have an entry of their own. */
export interface Word {
  need: number;
  heldByHand?: boolean;
  heldByList?: boolean;
  scrapped?: boolean;
}

export type Told = Readonly<Record<string, Word>>;

const family = (told: Told, id: string) =>
  Object.keys(told).filter((other) => other === id || other.startsWith(`${id}/`));

const changed = (told: Told, id: string, change: Partial<Word>): Told => ({
  ...told,
  ...Object.fromEntries(family(told, id).map((member) => [member, { ...told[member], ...change }])),
});

export function afterList(before: Told, list): Told {
  return list.reduce((sofar: Told, { id, state, need }) => {
    let told: Told = { [id]: { need }, ...sofar };
    if (state === 'scrapped') return changed(told, id, { scrapped: true });
    if (state !== 'finished') told = changed(told, id, { need });
    const heldByList = { held: true, waiting: false }[state];
    return heldByList === undefined || heldByList === (told[id].heldByList ?? false)
      ? told
      : changed(told, id, { heldByList });
  }, before);
}

export function afterAction(told: Told, { type, id, ids }): Told {
  if (type === 'hold') return changed(told, ids[0], { heldByHand: true });
  if (type === 'let-go') return changed(told, ids[0], { heldByHand: false, heldByList: false });
  return type === 'split-lot' ? { ...told, [`${id}/1`]: told[id], [`${id}/2`]: told[id] } : told;
}
