import { textOf, type Cell, type Row } from '../table/table.js';
import { parseDateText } from '../values/date-text.js';
import { unitNamed } from '../values/duration.js';
import { folded } from '../values/unreadable.js';
import { hintsOf, isQualifier } from './hints.js';
import { namesBurnIn, namesOtherWork, partsOf, wordsOf } from './name-parts.js';
import type { Vocabulary } from './vocabulary.js';

// A header can take several rows: groups over their parts, names that wrap, a second language, a row of units.

const RULE = /^[-–—_=:+ ]*$/;
const bare = (text: string): string => (RULE.test(text) ? '' : text.replace(/^[([]([^()[\]]*)[)\]]$/, '$1'));

export const isValue = (cell: Cell | undefined): boolean =>
  typeof cell === 'object'
    ? cell.kind !== 'formula'
    : !!cell && (/^[-+\p{Sc} ]*\d[\d.,:/ -]*(\p{L}{1,4}|\p{Sc})?$/u.test(cell) || parseDateText(cell) !== undefined);

/** Whether `above` holds the groups, or the first halves, of the names in `row`. */
export function isUpperRow(above: Row | undefined, row: Row): above is Row {
  if (above?.number !== row.number - 1 || above.cells.some(isValue) || row.cells.some(isValue)) return false;
  const texts = above.cells.map(textOf);
  const isTitle = texts.slice(1).every((text) => text === '' || text === texts[0]);
  return !isTitle && !texts.some((text) => /[:：]$/.test(text));
}

/** Whether `row`, between the names so far and the row `next`, is more of the header, and not the first lot. */
export function isLowerRow(names: readonly string[], row: Row, next: Row | undefined, vocabulary: Vocabulary): boolean {
  const texts = row.cells.map((cell) => bare(textOf(cell)));
  if (row.cells.some((cell, at) => isValue(cell) && !(/000|\/10|0[.,]/.test(texts[at]!) && isQualifier(texts[at]!))))
    return false;
  const idAt = names.findIndex((name) => vocabulary.recognise(name)?.field === 'id');
  const [idName = '', id = ''] = [names[idAt], texts[idAt]];
  const others = texts.flatMap((text, at) => (at === idAt || text === '' ? [] : [{ text, at }]));
  const overValues = others.filter(({ at }) => isValue(next?.cells[at]));
  const isNamed = ({ text }: { text: string }): boolean =>
    isQualifier(text) || vocabulary.recognise(text) !== undefined;
  const namesId = [id, `${idName} ${id}`].some((name) => vocabulary.recognise(name)?.field === 'id');
  if (idAt < 0) return others.length > 1 && others.filter(isNamed).length * 2 >= others.length;
  if (id === '' || /^(#|text|units?:?)$/i.test(id))
    return others.length === 0 || overValues.length > 0 || others.some((other) => isNamed(other) || !names[other.at]);
  if (namesId && !/\d/.test(id)) return others.length > 0 && (overValues.length > 0 || others.some(isNamed));
  // In a language that is not known, names still show as words where all below have numbers.
  const isForeign = overValues.length > 0 && overValues.every(({ text }) => /[^ -~]/.test(text));
  const isAllWords = next?.cells.every((cell, at) => !isValue(cell) || /\p{L}/u.test(texts[at] ?? '')) ?? false;
  const isDifferent =
    new Set(texts).size > others.length && !texts.some((text) => /^(tb[acd]|n\/?a|null|#.*)$/i.test(text));
  const isNoLot = !/\d/.test(id) && /\d/.test(textOf(next?.cells[idAt]));
  return isNoLot && isAllWords && isDifferent && (overValues.length > 1 || isForeign || overValues.some(isNamed));
}

/** What a name says besides its meaning: its asides, and the unit at its end. */
function qualifiersOf(name: string): string[] {
  const { stem, asides } = partsOf(name);
  const last = wordsOf(stem).split(' ').at(-1)!;
  return [...asides, ...(last.length > 1 && last !== '時間' && unitNamed(last) ? [last] : [])];
}

/** `name`, with what `other` says of how its cells are written. */
function qualified(name: string, other: string, isOwn: boolean, vocabulary: Vocabulary): string {
  const kind = vocabulary.kinds[vocabulary.recognise(name)?.field ?? ''];
  const own = hintsOf(name, kind, vocabulary);
  if (!kind || (own.unit && !isOwn)) return name;
  const needsUnit = kind === 'span' && !own.unit;
  const suits = (qualifier: string): boolean => {
    const { unknown, unit } = hintsOf(`${name} (${qualifier})`, kind, vocabulary);
    if (unknown !== undefined) return needsUnit || isOwn;
    return (!own.unit || unit !== own.unit) && (kind !== 'moment' || !unit);
  };
  return qualifiersOf(other).reduce((all, qualifier) => (suits(qualifier) ? `${all} (${qualifier})` : all), name);
}

/** The name of a column that has `lower` under `upper`. `isOwn`: straight under it, and not only in its group. */
function joinedName(
  upper: string,
  lower: string,
  isOwn: boolean,
  isTranslation: boolean,
  vocabulary: Vocabulary,
): string {
  const [above, below] = [vocabulary.recognise(upper), vocabulary.recognise(lower)];
  const both = `${upper} ${lower}`;
  const isClear = below !== undefined && (!below.isLoose || namesBurnIn(lower));
  const isTimed = vocabulary.kinds[below?.field ?? ''] === 'span';
  if (
    isOwn &&
    above &&
    (isTranslation || above.field === below?.field) &&
    !vocabulary.recognise(both)?.field.startsWith('max')
  ) {
    if (isTranslation || isClear) return qualified(upper, lower, false, vocabulary);
  }
  if (
    isOwn &&
    isQualifier(lower) &&
    !/^(date|time|min|max|no|number|code|type)\.?$/i.test(lower) &&
    !(isClear && !isTimed)
  ) {
    // `Setup` over `Hours` is no burn-in time, but `Planned` over `Hours` is.
    if (above || !isClear) return `${upper} (${lower})`;
  }
  if ((isOwn || !isClear) && vocabulary.recognise(both)) return both;
  if (isClear) {
    const isTheirs =
      isTimed && isOwn && !namesBurnIn(lower) && namesOtherWork(upper) && wordsOf(upper).split(' ').length < 3;
    return isTheirs ? both : qualified(lower, upper, isOwn && !!above, vocabulary);
  }
  if (isTimed || below?.field.endsWith('Unit') || /^(date|min|minimum)$/i.test(lower)) return both;
  if (below) return qualified(lower, upper, false, vocabulary);
  if (!above) return isOwn ? lower : both;
  return isOwn && !namesOtherWork(lower) ? `${upper} (${lower})` : both;
}

/** The names of a header that goes on in the row `lowerRow`. */
export function joinedNames(upper: readonly string[], lowerRow: Row, vocabulary: Vocabulary): string[] {
  const lower = lowerRow.cells.map((cell) => bare(textOf(cell)));
  const idAt = upper.findIndex((name) => vocabulary.recognise(name)?.field === 'id');
  const [idName = '', id = ''] = [upper[idAt], lower[idAt]];
  const isWrapped = /^(no|nr|id|number|num|name|code|nummer|#|text|units?)[.:]?$/i.test(id);
  const isTranslation = id !== '' && folded(id) !== folded(idName) && !isWrapped;
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    const isSingle = below === '' || folded(above) === folded(below);
    group = isSingle ? '' : above || group;
    if (isSingle) return above;
    if (at === idAt && (isWrapped || isTranslation))
      return vocabulary.recognise(`${above} ${below}`) && isWrapped ? `${above} ${below}` : above;
    return group === '' ? below : joinedName(group, below, above !== '', isTranslation, vocabulary);
  });
}
