import { unitNamed, type TimeUnit } from '../values/duration.js';
import { isCountWord, isCurrency, parseNumber, scaleNamed } from '../values/number.js';
import { folded } from '../values/unreadable.js';
import { zoneNamed } from '../values/zones.js';
import { LONGEST_NAME, namesBurnIn, partsOf, PATTERN, wordsOf } from './name-parts.js';
import { halvesOf, saysMost, type Kind, type Vocabulary } from './vocabulary.js';

/** What a header says of how its cells are written. */
export interface Hints {
  readonly unit?: TimeUnit;
  readonly scale?: number;
  /** A zone's name, or an offset. */
  readonly zone?: string;
  /** In the letters y, m, d, w (week), h, n (minute) and s. */
  readonly pattern?: string;
  /** What it says besides, which could change what its cells mean. */
  readonly unknown?: string;
}

type Found = { -readonly [Key in keyof Hints]: Hints[Key] };

/** Words that say whose figure it is, or how exact, and leave its meaning as it is. */
const HARMLESS = new Set(
  `in en of the a per by for or and if any at je pro par por unit units uom einheit unité 单位 單位 単位 단위 每 format fmt
  required req reqd mandatory optional opt needed planned plan scheduled target nominal nom std standard spec specified typ typical
  total lot lots customer cust internal requested committed commit confirmed promised expected estimated estimate approx ca about
  latest earliest least most min minimum max maximum decimal dec dez number no num nr numeric integer whole value amount text
  calendar kalender good gross net blank empty soll geplant prévu prévue mes sap erp current new 必填 选填 選填 必須`.split(
    /\s+/,
  ),
);
const HARMLESS_IN_TIMES =
  /^(date|time|datetime|timestamp|datum|zeit|local|lokal|lt|plant|site|fab|factory|iso|8601|excel|serial|unix|epoch|am|pm|tt|from|now|start|after|日期|时间|時間|日時|当地|本地|現地)$/;
const SMALL_UNITS = new Map(
  Object.entries<TimeUnit>({ "'": 'minutes', '′': 'minutes', hh: 'hours', mm: 'minutes', ss: 'seconds', dd: 'days' }),
);
const WEEK =
  /^(?:(?:iso|work|calendar) ?)?(?:ww|kw|cw|week|wk|woche|kalenderwoche|semaine|[周週][次别別]?)(?: (?:no|number))?$/;

/** `TT.MM.JJJJ hh:mm` as `dd.mm.yyyy hh:nn`. */
function patternOf(written: string): string {
  const text = written.toLowerCase();
  if (/^(dmy|mdy|ymd)$/.test(text)) return text.replace(/./g, '$&$&');
  return text
    .replace(/jj/g, text.includes('aa') ? 'dd' : 'yy')
    .replace(/(?<=^|[^a-z])tt|gg/g, 'dd')
    .replace(/aa/g, 'yy')
    .replace(/mon/, 'mmm')
    .replace(/24|12/, '')
    .replace(/mi|(?<=h[^a-z]?)mm?|mm?(?=[^a-z]?s)/g, 'nn');
}

function fitsKind(pattern: string, kind: Kind): boolean {
  const letters = pattern.replace(/[^ymdwhns]|(.)(?=\1)/g, '');
  return kind === 'span' ? letters.length > 1 && 'dhns'.includes(letters) : kind === 'moment' && letters.length > 1;
}

/** `x1000` and `'000` scale a count or a cost. A length of time takes only `0.1 h` or `15 min`, since `x10` can go either way. */
function factorIn(text: string, kind: Kind): [scale: number | undefined, rest: string] {
  const form =
    kind === 'span'
      ? /^(?:in )?(1\/10+|[\d.,]+) ?(?=\p{L})/u
      : /(?:[x×*] ?)?(?<![\d.,])(1(?:[,. ']?000)+|'?000|(?<=[x×*] ?)10+)s?(?![\d.,])/;
  const [whole, digits] = form.exec(text) ?? [];
  if (digits === undefined || kind === 'moment') return [undefined, text];
  const rest = text.replace(whole!, ' ');
  if (kind !== 'span') return [Number(digits.replace(/\D/g, '')) || 1000, rest];
  // `Burn-in (168 h)` and `Hours (24 h)` name a run, not a unit.
  const scale = digits.includes('/') ? 1 / Number(digits.slice(2)) : parseNumber(digits, 'point');
  return scale && scale <= 1 && unitNamed(rest.trim()) ? [scale, rest] : [undefined, text];
}

/** Takes in one word of an aside, and returns whether it is understood. */
function takeWord(word: string, kind: Kind, found: Found, meansLeast: boolean): boolean {
  if (kind === 'count' || kind === 'money' || kind === 'rate') {
    if (kind === 'count' ? isCountWord(word) : isCurrency(word) || /^(dollars?|yuan|yen|currency)$/.test(word))
      return true;
    const scale = scaleNamed(word);
    if (scale !== undefined) return ((found.scale = scale * (found.scale ?? 1)), true);
    if (kind !== 'rate') return HARMLESS.has(word) && !/^(units?|min)$/.test(word);
  }
  // `Std` is hours in German, and adds nothing to a name that has a unit.
  const unit =
    (word === 'min' && meansLeast) || word === '時間' ? undefined : (unitNamed(word) ?? SMALL_UNITS.get(word));
  if (unit) return ((found.unit = word === 'std' ? (found.unit ?? unit) : unit), true);
  return HARMLESS.has(word) || (kind !== 'rate' && HARMLESS_IN_TIMES.test(word));
}

/** Takes in what one aside says, and returns whether all of it is understood. */
function takeAside(aside: string, kind: Kind, found: Found, meansLeast: boolean): boolean {
  // A footnote's number, a temperature, an example and the paper's symbol say nothing of how the cells are written.
  let text = folded(aside)
    .replace(
      /^[\d*]$|(?:@|at )? ?\d+ ?(?:° ?|deg ?)?c\b|^(?:e\.g\.|blank|empty|if ).*|^[prdws]_?[ij]$|^24 ?h(?:rs?)?(?: clock)?$/,
      '',
    )
    .trim();
  if (kind === 'moment') {
    if (WEEK.test(text)) return ((found.pattern = 'ww'), true);
    if (/^(est\.|Est|est)$/.test(aside)) return true;
    text = text.replace(/(?<=dd)'?t'?(?=hh)/, ' ').replace(/(?<=ss|mm)(z+|xxx)$/, '');
    text = text.replace(/年\/?月\/?日/, 'yyyy-mm-dd');
  }
  const [written] = PATTERN.exec(text) ?? [];
  if (written !== undefined && fitsKind(patternOf(written), kind)) {
    found.pattern = patternOf(written);
    text = text
      .replace(written, '')
      .replace(/^\.[fs]+|^[\s,;]+/, '')
      .trim();
  }
  if (kind === 'moment') {
    const zoned = [text, ...text.split(/ ?[,;] ?/), /(?:utc|gmt)(?: ?[+-][\d:., ]+)?/.exec(text)?.[0]].find(
      (part) => part && zoneNamed(part.trim().replace(/^in /, '')),
    );
    if (zoned) [found.zone, text] = [zoneNamed(zoned.trim().replace(/^in /, '')), text.replace(zoned, '')];
  }
  const [scale, rest] = factorIn(text, kind);
  if (scale !== undefined) found.scale = scale;
  const words =
    rest
      .replace(/burn.?in|\bb\/?i\b/, ' ')
      .replace(/单位|單位|単位|每/, ' $& ')
      .match(/[a-z]{0,3}\p{Sc}|[\p{L}\p{M}]+|\d+|[%'′″"]/gu) ?? [];
  // A cost for each piece is not the lot's cost.
  const isEach =
    kind !== 'rate' && /\/ ?(?!lot)\p{L}|\b(per|pro|je|par|por) (?!lot|spec)|每/u.test(rest) && kind !== 'moment';
  return words.map((word) => takeWord(word, kind, found, meansLeast)).every(Boolean) && !isEach;
}

/** The unit among the words of the name proper. `others` are the header's other names. */
function unitInStem(stem: string, kind: Kind, others: readonly string[]): TimeUnit | undefined {
  const text = wordsOf(stem.replace(/^Column [A-Z]+$|^\w+\.(?=\w+$)/, ''));
  const words = text.split(' ');
  // Beside `Time max`, `Time min` is the least time, not one in minutes.
  const meansLeast = (at: number): boolean =>
    (at === 0 && words.length > 1) ||
    words.some((word) => word !== 'min' && word !== '時間' && unitNamed(word)) ||
    others.some((other) => {
      const otherText = wordsOf(partsOf(other).stem);
      return otherText === text.replace(/\bmin\b/, 'max') || (words.length === 1 && saysMost(otherText));
    });
  // A `d` or `w` at the front is the paper's name for a column, as is the `j` behind it, and 時間 is any time.
  const isUnit = (word: string, at: number): boolean =>
    !(word === 'min' && meansLeast(at)) &&
    word !== '時間' &&
    (at > 0 || word.length > 1 || (kind === 'span' && /^[h天分]$/.test(word))) &&
    !(words[at + 1] === 'j' || (word === 'j' && words[at - 1]?.length === 1));
  return words.filter(isUnit).map(unitNamed).findLast(Boolean);
}

/**
 * Accounts for all that a name says besides what the column holds. `others` are the header's other names, and
 * `vocabulary` tells a translation of the name from something that qualifies it.
 */
export function hintsOf(
  name: string,
  kind: Kind | undefined,
  vocabulary: Vocabulary,
  others: readonly string[] = [],
): Hints {
  if (!kind) return {};
  const { stem, asides } = partsOf(name);
  const words = wordsOf(stem);
  const found: Found = {};
  if (kind === 'moment' && WEEK.test(words.replace(/^.* /, ''))) found.pattern = 'ww';
  else if (kind !== 'count') found.unit = unitInStem(stem, kind, others);
  if (kind === 'money' && found.unit) return { unknown: `per ${found.unit.slice(0, -1)}` };
  const hasUnit = found.unit !== undefined;
  // `Hours (min)` is the least, and so is `Time (min)` beside `Time (max)`.
  const meansLeast =
    hasUnit ||
    others.some((other) => other !== name && folded(other) === folded(name).replace(/\bmin(?=\.?[)\]])/, 'max'));
  const isTranslation = (text: string): boolean =>
    vocabulary.kinds[vocabulary.recognise(text)?.field ?? ''] === kind ||
    (kind === 'span' && namesBurnIn(text) && !/\d/.test(text));
  const unknown = asides.filter((aside) => {
    if (takeAside(aside, kind, found, meansLeast)) return false;
    if (!isTranslation(aside)) return true;
    found.unit ??= kind === 'span' ? unitInStem(aside, kind, []) : undefined;
    return false;
  });
  // What stands in another script is usually the same name again, but with no unit in sight it could be one.
  if (kind === 'span' && !found.unit && !found.pattern) {
    const halves = halvesOf(stem).filter((half) => wordsOf(half) !== '');
    if (halves.length > 1) unknown.push(...halves.filter((half) => !isTranslation(half)).map((half) => half.trim()));
  }
  if (found.pattern)
    found.unit = kind === 'span' ? SMALL_UNITS.get(found.pattern[0]!.replace('n', 'm').repeat(2)) : undefined;
  return { ...found, unknown: unknown[0] };
}

/** What a text says when all of it is a qualifier, such as `min`, `UTC+8` or `$K`. */
export function qualifierIn(text: string, kind: Kind): Hints | undefined {
  const found: Found = {};
  return text.length <= LONGEST_NAME && takeAside(text, kind, found, false) ? found : undefined;
}

/** What the user says of a column. Unlike a header's, their `8 h` is the length of one unit. */
export function saidOfColumn(written: string, kind: Kind): Hints | undefined {
  const [, amount, word = ''] = /^(\d+(?:\.\d+)?) ?(\p{L}+)$/u.exec(folded(written)) ?? [];
  const unit = kind === 'span' ? unitNamed(word) : undefined;
  return unit && Number(amount) > 0 ? { unit, scale: Number(amount) } : qualifierIn(written, kind);
}

/** Whether a text is a qualifier of any kind of column. */
export const isQualifier = (text: string): boolean =>
  /^(°? ?c|deg ?c|℃|%|#|y\/n|yes\/no)$/i.test(text) ||
  (['span', 'moment', 'rate', 'count'] as const).some((kind) => qualifierIn(text, kind) !== undefined);
