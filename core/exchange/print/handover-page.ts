import { counted, Format } from '../../shop/common/format.js';
import type { Plant } from '../../shop/plant/plant.js';
import type { Handover, HandoverLine, HandoverPart } from '../../shop/reports/handover.js';
import type { Instant } from '../../shop/time/instant.js';
import { markup, type Markup } from './markup.js';
import { heading, printedDocument } from './page.js';
import type { Paper } from './settings.js';

/** The rows that two parts have between them. Each line is cut to its rows, so the page cannot overflow. */
const ROWS_A_COLUMN = 25;
/** Any longer, and a line may not fit one row. */
const LONG_LINE = 45;

function column(upper: HandoverPart, lower: HandoverPart): Markup {
  const rowsOf = ({ lines }: HandoverPart): number => Math.max(1, lines.length);
  const spare = Math.max(0, ROWS_A_COLUMN - rowsOf(upper) - rowsOf(lower));
  const tall = new Set([...upper.lines, ...lower.lines].filter(({ text }) => text.length > LONG_LINE).slice(0, spare));
  const row = (line: HandoverLine): Markup =>
    markup`<p class="${line.isUrgent && 'urgent'} ${tall.has(line) && 'tall'}"><b>${line.lead}</b><span>${line.text}</span></p>`;
  const part = ({ title, lines, whenEmpty }: HandoverPart, room: number): Markup => {
    const shown = lines.length > room ? lines.slice(0, room - 1) : lines;
    return markup`<h2>${title}</h2>${shown.map(row)}
      ${shown.length < lines.length && markup`<p><i>And ${counted(lines.length - shown.length, 'more line')}, on the History screen.</i></p>`}
      ${lines.length === 0 && markup`<p>${whenEmpty}</p>`}`;
  };
  const upperRoom = Math.max(Math.ceil(ROWS_A_COLUMN / 2), ROWS_A_COLUMN - rowsOf(lower));
  return markup`<div>${part(upper, upperRoom)}${part(lower, ROWS_A_COLUMN - Math.min(upperRoom, rowsOf(upper)))}</div>`;
}

/** Always one page. */
export function handoverPage(
  { title, standing, parts: [attention, ovens, toDo, happened] }: Handover,
  { plant, now, note, paper }: { plant: Plant; now: Instant; note: string; paper: Paper },
): string {
  const asOf = `As of ${new Format(plant).full(now)}`;
  return printedDocument(
    [plant.name, title, asOf].filter(Boolean).join(' · '),
    paper,
    markup`<section class="handover">
      ${heading(plant, { title, subtitle: asOf, stamp: standing })}
      <div class="columns">${column(attention, ovens)}${column(toDo, happened)}</div>
      <dl class="sign-off"><div><dt>Note</dt><dd>${note}</dd></div><div><dt>Handed over by</dt></div><div><dt>Taken over by</dt></div></dl>
    </section>`,
  );
}
