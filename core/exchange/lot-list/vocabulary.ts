import { unitNamed } from '../values/duration.js';
import { isCurrency } from '../values/number.js';
import { keyOf } from '../values/words.js';
import { LONGEST_NAME, partsOf, wordsOf } from './name-parts.js';

/** What a column's cells are, which tells what its header can say of them. Any other column is text. */
export type Kind = 'count' | 'money' | 'rate' | 'span' | 'moment';

export interface Recognition<Field extends string = string> {
  readonly field: Field;
  /** The lower, the better the claim to the field. */
  readonly rank: number;
  /** The name can also mean something else. */
  readonly isLoose: boolean;
}

/** Words that can stand before or after a name and leave its meaning as it is. */
const LEADING = /^(burn ?in|b ?i|lot|wip|mes|cur|current|planned|plan|required|reqd|req|total) /;
const TRAILING =
  / (required|reqd|req|needed|date ?time|timestamp|ts|dt|dttm|local|in|en|per|c|degc|flag|value|amount)$/;
const LEAST = /(?:^| )(?:min|minimum|minimale?|mínim[ao]|least|最小|最短|下限)(?= |$)/;
const MOST = /(?:^| )(?:max|maximum|maximale?|maxi|máx|máxim[ao]|massima|most|最大|最长|最長|上限)(?= |$)/;
const RATE = / per (h|hr|hour|d|day|min|minute|week)\b/;

export const saysMost = (name: string): boolean => MOST.test(wordsOf(name));

/**
 * The names of the columns of one kind of table. The fields `id`, `duration`, `maxDuration`, `lateFee` and `lateRate`
 * mean the same in each.
 */
export class Vocabulary<Field extends string = string> {
  readonly #known = new Map<string, Recognition<Field>>();
  readonly #remembered = new Map<string, Recognition<Field> | undefined>();

  constructor(
    names: Record<Field, string>,
    readonly kinds: Partial<Record<string, Kind>>,
  ) {
    for (const field of Object.keys(names) as Field[]) {
      const [strict = [], loose = []] = names[field].split('|').map((part) => part.match(/\S+/g) ?? []);
      [...strict, ...loose].forEach((name, rank) =>
        this.#known.set(keyOf(name), { field, rank, isLoose: rank >= strict.length }),
      );
    }
  }

  /** The field that a column of this name usually holds. What qualifies the name is for `hintsOf` to account for. */
  recognise(name: string): Recognition<Field> | undefined {
    if (name.length > LONGEST_NAME || !/\p{L}/u.test(name)) return undefined;
    if (this.#remembered.size > 20_000) this.#remembered.clear();
    if (!this.#remembered.has(name)) this.#remembered.set(name, this.#recogniseAnew(name));
    return this.#remembered.get(name);
  }

  #recogniseAnew(name: string): Recognition<Field> | undefined {
    const { stem, asides } = partsOf(name);
    const candidates = [name, stem, ...halvesOf(stem), stem.replace(/^\w+\.(?=\w+$)/, '')];
    // `時數 (Hours)` is known by its other language, but `Setup (hours)` is not known by its unit.
    const others = asides.filter(
      (aside) => !wordsOf(stem) || (/[^ -~]/.test(stem + aside) && !unitNamed(wordsOf(aside))),
    );
    const words = [...candidates, ...others].map(wordsOf).filter((text) => text.split(' ').length <= 7);
    const found = words.reduce<Recognition<Field> | undefined>((first, text) => first ?? this.#lookUp(text), undefined);
    const isRate = RATE.test(wordsOf(name.replaceAll('/', ' per ')));
    if (isRate && /^late(ness)? (cost|fee|penalty)/.test(wordsOf(name))) return this.#known.get('laterate');
    return found?.field === 'duration' && asides.some(saysMost) ? this.#most(found) : found;
  }

  #most(least: Recognition<Field>): Recognition<Field> | undefined {
    const most = this.#known.get('maxhours');
    return most && { ...most, isLoose: least.isLoose, rank: least.rank + 20 };
  }

  /** Tries the words as they are, then without those that only qualify them. */
  #lookUp(words: string): Recognition<Field> | undefined {
    const known = this.#known.get(keyOf(words));
    if (known) return known;
    const [, stem = '', last = ''] = /^(.*) (\S+)$/.exec(words) ?? [];
    const ofStem = stem ? this.#lookUp(stem) : undefined;
    const qualifies = (kind: Kind | undefined): boolean =>
      TRAILING.test(words) ||
      (unitNamed(last) !== undefined && kind !== undefined && kind !== 'count') ||
      (isCurrency(last) && (kind === 'money' || kind === 'rate'));
    // `Order date` or `Batch value` is no id.
    const isMisleading = ofStem?.isLoose && ofStem.field === 'id';
    const found = ofStem && qualifies(this.kinds[ofStem.field]) && !isMisleading ? ofStem : undefined;
    const ofRest = found ?? (LEADING.test(words) ? this.#lookUp(words.replace(LEADING, '')) : undefined);
    if (ofRest) return { ...ofRest, rank: ofRest.rank + 0.5 };
    const bound = [MOST, LEAST].find((word) => word.test(words));
    const bounded = bound && stem ? this.#lookUp(words.replace(bound, '').trim()) : undefined;
    if (bounded?.field !== 'duration') return undefined;
    return bound === MOST ? this.#most(bounded) : { ...bounded, rank: bounded.rank + 0.5 };
  }
}

/** A name may be in two languages. */
export function halvesOf(stem: string): string[] {
  const script = /[^\0-\u024f\u1e00-\u1eff]/g;
  const byScript = script.test(stem) ? [stem.replace(script, ' '), stem.replace(/[ -~]/g, ' ')] : [];
  return [...(/[^ -~]| \/ /.test(stem) && stem.includes('/') ? stem.split('/') : []), ...byScript];
}
