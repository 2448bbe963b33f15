/** The lines that are not empty, each with its number from 1, without holding them all at once. */
export function* linesOf(text: string): Generator<[number: number, line: string]> {
  for (let from = 0, number = 1; from < text.length; number++) {
    const end = text.indexOf('\n', from);
    const to = end < 0 ? text.length : end;
    if (to > from) yield [number, text.slice(from, to)];
    from = to + 1;
  }
}

export function countOf(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}
