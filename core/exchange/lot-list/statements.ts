import { textOf, type Row } from '../table/table.js';
import { unitNamed } from '../values/duration.js';
import { folded } from '../values/unreadable.js';
import { zoneNamed } from '../values/zones.js';
import type { Hints } from './hints.js';

const SUBJECT = String.raw`(?<![\p{L}])(?:times|all time|durations?|values|units?|time ?zone|tz|dates|zeiten|angaben|einheit|durées?|单位|單位|単位|时区|時區)`;
const STATEMENT = new RegExp(
  String.raw`${SUBJECT}(?: (?:are|is|given|shown|stated))*(?: in | en | ?: ?| )([\p{L}][\p{L}\d/_+:-]*)`,
  'gu',
);

/** What titles and footers say of a whole list: `All times in minutes`, `Time zone: UTC+8`. */
export function statedIn(remarks: readonly Row[]): { hints: Hints; note?: string } {
  for (const { number, cells } of remarks.slice(0, 200)) {
    const said = [...folded(cells.map(textOf).join(' ').slice(0, 500)).replace(/ +/g, ' ').matchAll(STATEMENT)].map(
      ([, word]) => word!,
    );
    const unit = said.map((word) => (word.length > 1 || word > 'z' ? unitNamed(word) : undefined)).find(Boolean);
    const zone = said.map((word) => (word.length > 2 ? zoneNamed(word) : undefined)).find(Boolean);
    if (!unit && !zone) continue;
    const what = [unit, zone && `the zone ${zone}`].filter(Boolean).join(' and ');
    return {
      hints: { unit, zone },
      note: `Row ${number} says that times are in ${what}, which holds where a column says nothing else.`,
    };
  }
  return { hints: {} };
}
