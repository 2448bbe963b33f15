import { LIST_LIMITS } from '../limits.js';
import type { TableScore } from './delimited.js';
import { cleanText, RowCollector, type Table } from './table.js';
import { linesOf } from './text.js';

/** The line of dashes that query tools print under the header, one run for each column. */
const RULE = /^ {0,40}[-=]{2,200}(?: {1,40}[-=]{1,200}){1,200} {0,200}$/m;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
/** Follows each wide character, so that a line has one character for each place that it takes on the page. */
const FILLER = '\u200b';
const LINES_SAMPLED = 300;
const LONGEST_LINE = 4000;
const MISALIGNED = 'does not line up with the other rows. Save the list as CSV';

interface Span {
  readonly from: number;
  readonly to: number;
}

const spansOf = (line: string, piece: RegExp, offset = 0): Span[] =>
  Array.from(line.matchAll(piece), ({ index, 0: text }) => ({
    from: offset + index,
    to: offset + index + text.length,
  }));
/** Words with single spaces between them stay together. */
const fieldsOf = (line: string): Span[] => spansOf(line, /\S+(?: \S+)*/g);
const wordsOf = (line: string, { from, to }: Span): Span[] => spansOf(line.slice(from, to), /\S+/g, from);
const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;
const under = (span: Span, columns: readonly Span[]): number[] =>
  columns.reduce<number[]>((found, column, at) => (overlaps(span, column) && found.push(at), found), []);

function laidOut(line: string, countsWide: boolean): string {
  const wide = countsWide ? line.replace(WIDE, `$&${FILLER}`) : line;
  if (!wide.includes('\t')) return wide;
  return wide.split('\t').reduce((done, piece) => done.padEnd(((done.length >> 3) + 1) * 8) + piece);
}

/** The header's names, parted at a single space too where the rows below have two cells under them. */
function headerSpans(header: string, body: readonly Span[][]): Span[] {
  return fieldsOf(header).flatMap((field) => {
    const parts = [field];
    for (const { from } of wordsOf(header, field).slice(1)) {
      const [left, right] = [
        { from: parts.at(-1)!.from, to: from - 1 },
        { from, to: field.to },
      ];
      const rowsWith = (isSo: (field: Span) => boolean): number => body.filter((fields) => fields.some(isSo)).length;
      const parted = Math.min(
        rowsWith((one) => overlaps(one, left) && one.to <= from),
        rowsWith((one) => overlaps(one, right) && one.from >= from),
      );
      if (parted > rowsWith((one) => one.from < from && one.to > from)) parts.splice(-1, 1, left, right);
    }
    return parts;
  });
}

/** Where each column lies: under its name, and as far as the cells of the full rows reach. */
function extentsOf(names: readonly Span[], body: readonly Span[][]): Span[] {
  let extents = [...names];
  for (const fields of body) {
    if (fields.length !== names.length || fields.some((field, at) => under(field, names).some((other) => other !== at)))
      continue;
    const wider = extents.map(({ from, to }, at) => ({
      from: Math.min(from, fields[at]!.from),
      to: Math.max(to, fields[at]!.to),
    }));
    if (wider.every(({ from }, at) => at === 0 || from >= wider[at - 1]!.to)) extents = wider;
  }
  return extents;
}

/** Gives each piece of a line to the column that it stands under. With no result, some piece is in doubt. */
function cutByPlace(line: string, fields: readonly Span[], columns: readonly Span[]): string[] | undefined {
  const cells: (Span | undefined)[] = columns.map(() => undefined);
  const put = (at: number, { from, to }: Span): void => void (cells[at] = { from: cells[at]?.from ?? from, to });
  const between: Span[] = [];
  for (const field of fields) {
    const found = under(field, columns);
    if (found.length === 0) between.push(field);
    else if (found.length === 1) put(found[0]!, field);
    else if (fields.length === 1) return undefined;
    else {
      let column = found[0]!;
      for (const word of wordsOf(line, field)) {
        const [own = column, other] = under(word, columns);
        if (other !== undefined) return undefined;
        put((column = own), word);
      }
    }
  }
  for (const field of between) {
    const next = columns.findIndex(({ from }) => from >= field.to);
    // What ends just before a name is set to the right of the column before it.
    const near = next < 0 ? [columns.length - 1] : columns[next]!.from - field.to <= 3 ? [next - 1] : [next - 1, next];
    const free = near.filter((at) => at >= 0 && (!cells[at] || next < 0));
    if (free.length !== 1 || (cells[free[0]!] && field.from - cells[free[0]!]!.to > 3)) return undefined;
    put(free[0]!, field);
  }
  return cells.map((cell) => (cell ? line.slice(cell.from, cell.to) : ''));
}

function cutAtRule(starts: readonly number[], line: string): string[] | undefined {
  const cutsAWord = starts.some((start) => start > 0 && /^\S\S$/.test(line.slice(start - 1, start + 1)));
  return cutsAWord ? undefined : starts.map((start, at) => line.slice(start, starts[at + 1]));
}

type Cutter = (line: string) => string[] | undefined;

function cutterFor(lines: readonly string[], rule: string | undefined, score: TableScore): Cutter {
  if (rule) {
    const starts = [...rule.matchAll(/[-=]+/g)].map(({ index }, at) => (at === 0 ? 0 : index));
    return (line) => cutAtRule(starts, line);
  }
  const texts = (line: string, fields: readonly Span[]): string[] => fields.map(({ from, to }) => line.slice(from, to));
  const all = lines.map(fieldsOf);
  const merits = lines.slice(0, 40).map((line, at) => {
    const cells = texts(line, spansOf(line, all[at]!.length > 1 ? /\S+(?: \S+)*/g : /\S+/g)).map(cleanText);
    return score({ rows: [{ number: 1, cells }] }) + Math.min(all[at]!.length, 99) / 100;
  });
  const headerAt = merits.indexOf(Math.max(...merits));
  // A second line of names has no numbers, and leaves the first column blank.
  const isNames = (at: number): boolean => at in lines && !/(^| {2})[^\p{L}\s]?\d/u.test(lines[at]!);
  const isIndented = (at: number): boolean => (all[at]![0]?.from ?? 0) >= (all[headerAt]![0]?.to ?? 0);
  const others = [headerAt - 1, headerAt + 1].filter((at) => isNames(at) && isIndented(at));
  const body = all.slice(headerAt + 1).filter((fields, at) => fields.length > 1 && !others.includes(headerAt + 1 + at));
  const own = headerSpans(lines[headerAt] ?? '', body);
  const isFilled = (span: Span): boolean => body.some((fields) => fields.some((field) => overlaps(field, span)));
  const isOwnColumn = (span: Span, at: number): boolean =>
    under(span, own).length === 0 && (at > headerAt || isFilled(span));
  const more = others.flatMap((at) => all[at]!.filter((span) => isOwnColumn(span, at)));
  const names = [...own, ...more.filter((span, at) => under(span, more)[0] === at)].sort((a, b) => a.from - b.from);
  const columns = extentsOf(names, body);
  const isInPlace = (fields: readonly Span[]): boolean =>
    fields.every((field, at) => under(field, columns).join() === String(at));
  const full = body.filter((fields) => fields.length === columns.length);
  const linesUp = full.filter((fields) => !isInPlace(fields)).length * 2 <= body.length;
  return (line) => {
    if (line === lines[headerAt])
      return names.map((name) => (own.includes(name) ? line.slice(name.from, name.to) : ''));
    const fields = fieldsOf(line);
    if (fields.length === columns.length && (!linesUp || isInPlace(fields))) return texts(line, fields);
    const cut = linesUp ? cutByPlace(line, fields, columns) : undefined;
    // A long value pushes the rest of its line along, which is harmless while no cell is empty.
    const isPushed =
      fields.length === columns.length &&
      fields.every(({ to }, at) => to > columns[at]!.from) &&
      !cut?.some((cell) => cell.includes('  '));
    return isPushed ? texts(line, fields) : cut;
  };
}

/** Reads a printed report, whose columns are lined up with spaces. A cell belongs to the name that it stands under. */
export function alignedTable(text: string, fileName: string, score: TableScore): Table {
  const collector = new RowCollector(fileName);
  const top = text.slice(0, 100_000);
  const rule = RULE.exec(top)?.[0];
  const sample = Array.from(linesOf(top), ([, line]) => line)
    .filter((line) => line.length <= LONGEST_LINE)
    .slice(0, LINES_SAMPLED);
  const isPadded = rule !== undefined || /\S {2,}\S/.test(top.slice(0, 10_000));
  const gap = isPadded ? / {2,}|\t/ : / |\t/;
  const counts = sample.map((line) => line.trim().split(gap, 200).length);
  const width = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  // Some programs pad by what a character takes on the page, and others count characters.
  const layouts = (isPadded ? (top.search(WIDE) < 0 ? [false] : [true, false]) : []).map((countsWide) => {
    const lines = sample.map((line) => laidOut(line, countsWide));
    const cut = cutterFor(lines, rule, score);
    const edges = new Set(lines.flatMap((line) => fieldsOf(line).map(({ from }) => from)));
    return { countsWide, cut, misfit: lines.filter((line) => !cut(line)).length * 1000 + edges.size };
  });
  const layout = layouts.sort((a, b) => a.misfit - b.misfit)[0];
  for (const [number, line] of linesOf(text)) {
    const cut = line.length <= LONGEST_LINE ? layout?.cut(laidOut(line, layout.countsWide)) : undefined;
    const cells = cut ?? line.trim().split(gap, LIST_LIMITS.columns + 1);
    // With nothing to show where a cell is empty, the cells after it would slide into the wrong columns.
    const linesUp = layout ? cut !== undefined : cells.length === width;
    collector.add(number, cells.map(cleanText), linesUp ? undefined : MISALIGNED);
  }
  return { rows: collector.take(), separator: ' ' };
}
