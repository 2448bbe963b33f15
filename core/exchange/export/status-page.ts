import { counted, Format } from '../../shop/common/format.js';
import type { ShopLot } from '../../shop/floor/lot.js';
import type { Shop } from '../../shop/planning/shop-plan.js';
import { lotsLeftIn, type Run } from '../../shop/record/run.js';
import { recipeHues } from '../../shop/release/recipe-hues.js';
import {
  ovenStatuses,
  prominence,
  STATE_WORDS,
  type NextLoad,
  type OvenStatus,
} from '../../shop/reports/oven-status.js';
import { sumOf } from '../../shop/reports/spans.js';
import type { Instant } from '../../shop/time/instant.js';
import { Markup, markup, type Content } from '../print/markup.js';

const MOST_LOTS = 8;
const RELOAD_SECONDS = 60;

/** Dark for a wall, and plain enough for the browser of an old television. Text grows with the screen. */
const STYLES = new Markup(`
* { box-sizing: border-box; margin: 0; }
body { padding: 1em; background: #141517; color: #e9eaec; font: calc(11px + 0.45vw)/1.35 system-ui, 'Segoe UI', Arial, sans-serif; overflow-wrap: anywhere; }
header, h2 { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 0.6em; }
h1 { font-size: 1.6em; }
h2 { font-size: 1.3em; }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(19em, 1fr)); gap: 0.8em; margin: 0.8em 0; }
section { display: flex; flex-direction: column; gap: 0.35em; padding: 0.8em; border-top: 0.3em solid; border-radius: 0.5em; border-color: var(--state); background: #212327; }
h2 span { color: var(--state); font-size: 0.8em; }
.running { --state: #8fbaff; } .ready { --state: #eec25b; } .overdue, .down { --state: #ff9189; } .empty { --state: #a3a7af; }
.when { font-size: 1.15em; font-weight: 600; }
.muted, footer { color: #b0b4bc; }
.next { margin-top: auto; padding-top: 0.5em; border-top: 1px solid #44474e; }
.lot { display: inline-block; }
.recipe { padding: 0 0.35em; border-radius: 0.25em; background: #34373d; }
@supports (color: oklch(0 0 0)) { .recipe { background: oklch(0.38 0.07 var(--hue)); } }
mark { padding: 0 0.3em; border-radius: 0.25em; background: #ff9189; color: #141517; font-size: 0.8em; font-weight: 700; }
.bar { height: 0.4em; border-radius: 0.2em; background: #44474e; }
.bar div { height: 100%; border-radius: 0.2em; background: var(--state); }
`);

function lotList(lots: readonly ShopLot[]): Markup {
  const shown = lots.toSorted((a, b) => prominence(b) - prominence(a)).slice(0, MOST_LOTS);
  const one = ({ id, urgency, held }: ShopLot, at: number): Markup =>
    markup`${at > 0 && ', '}<span class="lot"><bdi>${id}</bdi>${!!urgency && markup` <mark>HOT</mark>`}${held && markup` <mark>ON HOLD</mark>`}</span>`;
  return markup`<p class="muted">${shown.map(one)}${lots.length > shown.length && ` and ${counted(lots.length - shown.length, 'more lot')}`}</p>`;
}

/** One file with no script, which loads nothing else. It has clock times and no countdown, so an old copy tells no lie. */
export function statusPage(shop: Shop, now: Instant): string {
  const { plant, release } = shop;
  const format = new Format(plant);
  const hueOf = recipeHues(shop);
  const chip = (recipe: string): Content =>
    recipe && markup` <span class="recipe" style="--hue:${hueOf(recipe)}">${recipe}</span>`;

  const inside = (run: Run, { slots, lots }: OvenStatus): Markup => {
    const percent = Math.round(
      100 * Math.min(1, Math.max(0, (now - run.loadedAt) / Math.max(1, run.dueOutAt - run.loadedAt))),
    );
    return markup`<p class="when">${run.dueOutAt > now ? 'Until' : 'Ended'} ${format.dayTime(run.dueOutAt)}</p>
      <div class="bar"><div style="width:${percent}%"></div></div>
      <p><b>${run.id}</b>${chip(run.recipe)} ${sumOf(lotsLeftIn(run), ({ boards }) => boards)} of ${slots} slots</p>${lotList(lots)}`;
  };
  const coming = ({ name, loadAt, recipe, lots, isOverdue }: NextLoad): Markup =>
    markup`<p>Next: <b>${name}</b>${chip(recipe)} ${format.dayTime(loadAt)}${isOverdue && markup` <mark>OVERDUE</mark>`}</p>${lotList(lots)}`;
  const card = (oven: OvenStatus): Markup => {
    const { id, state, run, down, next } = oven;
    return markup`<section class="${state}">
      <h2><bdi>${id}</bdi> <span>${STATE_WORDS[state]}</span></h2>
      ${run && inside(run, oven)}
      ${down && down.from <= now && markup`<p class="when">Down until ${format.dayTime(down.to)}</p><p class="muted">${down.reason}</p>`}
      <div class="next">${next[0] ? coming(next[0]) : markup`<p class="muted">No further load is released.</p>`}</div>
    </section>`;
  };

  const title = plant.name ? `${plant.name}: burn-in ovens` : 'Burn-in ovens';
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta http-equiv="refresh" content="${RELOAD_SECONDS}"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${STYLES}</style></head><body>
<header><h1>${title}</h1><p class="when">As of ${format.full(now)}</p></header>
<main>${ovenStatuses(shop, now).map(card)}</main>
<footer>${release ? `Revision ${release.revision}` : 'No plan released'} · times in ${plant.timeZone} · renewed only while Ovenbird is open</footer>
</body></html>
`.html;
}
