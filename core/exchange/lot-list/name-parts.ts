import { unitNamed } from '../values/duration.js';
import { wordsIn } from '../values/unreadable.js';

/** A column's name, taken apart. */
export interface NameParts {
  /** What is left for the name proper. */
  readonly stem: string;
  /** What stood in brackets, and the zones, patterns and scales that stood outside them. */
  readonly asides: readonly string[];
}

/** Any cell near the top is tried as a name, and no name is longer. */
export const LONGEST_NAME = 200;

const BRACKETED = /[([{【〔]([^()[\]{}【】〔〕]*)[)\]}】〕]/;

const PATTERN_PART = '(?:y{2,4}|j{2,4}|a{2,4}|m{2,4}|mon|d{2,3}|tt|gg|ww|hh(?:24|12)?|mi|nn|ss)';
const LOOSE_PART = `(?:${PATTERN_PART}|[ymdhs])`;
export const PATTERN = new RegExp(
  String.raw`(?<![\p{L}\d])(?:(?:${PATTERN_PART}){2,6}|${LOOSE_PART}(?=[-/.:]|[ _]${PATTERN_PART}))` +
    String.raw`(?:(?:[-/.:_ t]|, )(?:(?:${PATTERN_PART}){1,3}|[ymdhs])){0,6}(?![\p{L}\d])|\b(?:dmy|mdy|ymd)\b`,
  'iu',
);
const OUTSIDE = [
  /(?<![a-z])(?:utc|gmt|zulu)(?: ?[+-] ?\d\d?(?::?\d\d|[.,]5)?)?(?![a-z])/i,
  /(?<=[ _])(?:[CEMP][SD]T|[CE]ES?T|MES?Z|[JKIB]ST|SGT|HKT|MYT|PHT|ICT|[+-]\d\d:?\d\d)$/,
  /(?:北京|台北|台灣|日本)(?:时间|時間)/,
  /(?<=[ _-]|\p{Ll})(?:WW|ww|KW|CW|[Ww]ork[ _]?[Ww]eek|WORK[ _]?WEEK)$/u,
  /(?<=[ _])(?:[x×*] ?\d[\d,.]*|'?000s?|[kKT]?\p{Sc}[kKM]?|[kK]|[kK](?:pcs|PCS|USD|EUR)|TEUR|in thousands)$/u,
];

/** `day(s)`, `Tag(e)` and `Lot(s)` are plurals, but `Time(s)` is in seconds. */
const withoutPlurals = (name: string): string =>
  name.replace(/(\p{L}+) ?\((?:s|e|n|en|es)\)/giu, (whole, word: string) => {
    const unit = unitNamed(word.toLowerCase());
    return (unit && unit !== 'minutes' && word !== '時間') || /^(minute|lot|board|unit|piece|pc|oven)$/i.test(word)
      ? word
      : whole;
  });

export function partsOf(whole: string): NameParts {
  const name = whole.slice(0, LONGEST_NAME);
  let stem = withoutPlurals(
    name
      .replace(/[\p{No}†‡]/gu, '')
      .normalize('NFKC')
      .replace(/[−–]/g, '-'),
  );
  const asides: string[] = [];
  for (let found = BRACKETED.exec(stem); found; found = BRACKETED.exec(stem)) {
    asides.push(found[1]!.trim());
    stem = stem.replace(BRACKETED, ' ').trim();
  }
  for (const mark of [PATTERN, ...OUTSIDE]) {
    const [found = ''] = mark.exec(stem) ?? [];
    const rest = stem.replace(mark, ' ').trim();
    if (found.length < (mark === PATTERN ? 4 : 1) || wordsIn(rest) === '') continue;
    asides.push(found);
    stem = rest;
  }
  return { stem, asides };
}

/** The words of a name, with a unit that is run on to it set apart. */
export const wordsOf = (name: string): string =>
  wordsIn(name)
    .replace(/(?<=duration|time|burnin)(?=(minutes|mins?|hours|hrs|days|secs?)$)/, ' ')
    .replace(/(?<=\p{sc=Han}{2})(?=(分钟|分鐘|小时|小時|天|秒)$)/u, ' ')
    .replace(/(天|日|分钟|分鐘|小时|小時)[数數]$/, ' $1')
    .trim();

const BURN_IN =
  /\b(burn ?in|b ?i|bake|soak|stress|oven|chamber|dwell|ag[e]?ing|htol|htrb|exposure)\b|brenn|老化|烧机|燒機|バーンイン|エージング|번인/;
const OTHER_WORK =
  /\b(set ?up|change ?over|queued?|q|wait\w*|hold|held|idle|elapsed|age|aged|old|since|ago|test\w*|cycle|lead|index|labou?r|man|operator|work\w*|shift|late\w*|over\w*|delay\w*|slack|remain\w*|left|rest|ramp\w*|cool\w*|warm\w*|heat\w*|(un)?load\w*|handling|transit|transport|move|down\w*|up|actual|done|completed|served|spent|used|accum\w*|cum\w*|so far|prev\w*|last|window|interval|read ?out|to|until|till|due|step|wip|tat|ct|floor|life|limit|temp\w*|tj|volt\w*|current|power|created?|updated?|modified|printed)\b|rüst|warte|liege|attente|espera|等待|准备|準備|段取|待ち|剩余|剩餘|残|已|测试|測試|温度|溫度/;

export const namesBurnIn = (name: string): boolean => BURN_IN.test(wordsOf(name));

/** Whether a name speaks of something else that is timed or measured: set-up, waiting, a test, a temperature. */
export const namesOtherWork = (name: string): boolean => OTHER_WORK.test(wordsOf(partsOf(name).stem));
