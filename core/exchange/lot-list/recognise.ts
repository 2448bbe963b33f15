import type { DateOrder } from '../values/date-text.js';
import { unitNamed, type TimeUnit } from '../values/duration.js';
import { isCurrency } from '../values/number.js';
import { folded } from '../values/unreadable.js';
import { keyOf } from '../values/words.js';
import { COLUMN_NAMES } from './column-names.js';
import { FIELDS, type Field } from './mapping.js';

export interface Recognition {
  readonly field: Field;
  /** The lower, the better the claim to the field. */
  readonly rank: number;
  /** The name can also mean something else. */
  readonly isLoose: boolean;
}

/** What a header says of how its cells are written. */
export interface Hints {
  readonly unit?: TimeUnit;
  readonly isUtc: boolean;
  readonly dateOrder?: DateOrder;
}

const KNOWN = new Map<string, Recognition>(
  FIELDS.flatMap((field) => {
    const names = COLUMN_NAMES[field].split(/\s+/);
    const firstLoose = names.includes('|') ? names.indexOf('|') : Infinity;
    return names.flatMap((name, rank) =>
      name === '|' ? [] : [[keyOf(name), { field, rank, isLoose: rank > firstLoose }] as const],
    );
  }),
);

const LONGEST_NAME = 80;
const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;
/** Words that can stand before or after a name and leave its meaning as it is. */
const LEADING = /^(burn ?in|b ?i|lot|wip|mes|cur|current|planned|plan|required|reqd|req|total) /;
const TRAILING =
  / (required|reqd|req|needed|date ?time|timestamp|ts|dt|dttm|utc|gmt|local|in|per|c|degc|flag|value|amount)$/;
/** Units that are not known, and thousands, which no cell shows. */
const SCALED =
  /^(k|k ?(pcs|ea|units?|usd|eur|\p{Sc})|'?000s?|x ?1000|thousands?|ms|shifts?|months?|cycles?|千.?|万.?)$/u;
const TIMED = new Set<Field>(['duration', 'maxDuration', 'ready', 'due', 'lateRate']);
const PRICED = new Set<Field>(['deferCost', 'lateFee', 'lateRate']);

const wordsOf = (name: string): string =>
  folded(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))
    .replace(/(?<=duration|time|burnin)(?=(minutes|mins?|hours|hrs|days|secs?)$)/, ' ')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

/** Tries the words as they are, then without those that only qualify them. */
function lookUp(words: string): Recognition | undefined {
  const known = KNOWN.get(keyOf(words));
  if (known) return known;
  const [, stem = '', last = ''] = /^(.*) (\S+)$/.exec(words) ?? [];
  // `Due week` is a week of the calendar, not a number of weeks.
  const ofStem = stem && !/^(week|wk|woche)$/.test(last) ? lookUp(stem) : undefined;
  const qualifies = (field: Field): boolean =>
    TRAILING.test(words) ||
    (unitNamed(last) !== undefined && (TIMED.has(field) || PRICED.has(field))) ||
    (isCurrency(last) && PRICED.has(field));
  // `Order date` or `Batch value` is no id.
  const found = ofStem && qualifies(ofStem.field) && (!ofStem.isLoose || ofStem.field !== 'id') ? ofStem : undefined;
  const ofRest = found ?? (LEADING.test(words) ? lookUp(words.replace(LEADING, '')) : undefined);
  return ofRest && { ...ofRest, rank: ofRest.rank + 0.5 };
}

function recogniseAnew(name: string): Recognition | undefined {
  const plain = name.normalize('NFKC');
  const asides = [...plain.matchAll(BRACKETED)].map(([, aside]) => aside!.trim());
  if (asides.some((aside) => SCALED.test(aside.toLowerCase()))) return undefined;
  const bare = plain.replace(BRACKETED, ' ');
  // A header may be in two languages, or carry the name of its database table.
  const halves = /[^ -~]/.test(bare)
    ? [...bare.split('/'), bare.replace(/[^ -~]/g, ' '), bare.replace(/[ -~]/g, ' ')]
    : [];
  const candidates = [plain, bare, ...halves, bare.replace(/^\w+\.(?=\w+$)/, ''), ...(wordsOf(bare) ? [] : asides)];
  const words = candidates.map(wordsOf).filter((text) => text.split(' ').length <= 7);
  const found = words.reduce<Recognition | undefined>((first, text) => first ?? lookUp(text), undefined);
  const isRate = /(\/|per) ?(h|hr|hour|d|day|min|minute)\b/.test(wordsOf(plain.replaceAll('/', ' per ')));
  if (/^late(ness)? (cost|fee|penalty)/.test(words[0] ?? '') && isRate) return KNOWN.get('laterate');
  return found?.field === 'deferCost' && isRate ? undefined : found;
}

const remembered = new Map<string, Recognition | undefined>();

/** The field that a column of this name usually holds. */
export function recognise(name: string): Recognition | undefined {
  if (name.length > LONGEST_NAME || !/\p{L}/u.test(name)) return undefined;
  if (remembered.size > 20_000) remembered.clear();
  if (!remembered.has(name)) remembered.set(name, recogniseAnew(name));
  return remembered.get(name);
}

/** `others` are the header's other names: beside `Time max`, `Time min` is the least time, not one in minutes. */
export function hintsOf(name: string, others: readonly string[]): Hints {
  const text = wordsOf(name.replace(/^Column [A-Z]+$|^\w+\.(?=\w+$)/, ''));
  const words = text.split(' ');
  const hasMost = words.includes('min') && others.some((other) => wordsOf(other) === text.replace(/\bmin\b/, 'max'));
  const meansLeast = (word: string, at: number): boolean =>
    word === 'min' &&
    (hasMost ||
      (at === 0 && words.length > 1) ||
      others.some((other) => words.length === 1 && /^max\b/i.test(other)) ||
      words.some((other) => unitNamed(other) === 'hours' && other !== '時間'));
  const order = /\b(?:(dd?|tt|jj) mm? (?:yy|jj|aa)|(mm?) dd? yy|yy mm dd)/.exec(text);
  const isPattern = order !== null || /\b(hh?|hrs?|mm) (mm?|min|ss)\b/.test(text);
  // A `d` or `w` at the front is the paper's name for a column, and 時間 is any time.
  const isUnit = (word: string, at: number): boolean =>
    !meansLeast(word, at) && word !== '時間' && (at > 0 || word.length > 1);
  const units = isPattern ? [] : words.filter(isUnit).map(unitNamed);
  return {
    unit: units.findLast((unit) => unit !== undefined),
    isUtc: /\b(utc|gmt|zulu)\b/.test(text) && !/(utc|gmt) ?[+-]/i.test(name),
    dateOrder: order ? (order[1] ? 'dmy' : order[2] ? 'mdy' : 'ymd') : undefined,
  };
}
