import type { SheetBatch, SheetOven } from '../../shop/release/sheet.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, type Instant, type Period } from '../../shop/time/instant.js';
import { headline } from '../export/headline.js';
import { markup, type Markup } from './markup.js';
import { pageHeading, tint, type PrintedPlan } from './page.js';

const OVENS_A_PAGE = 12;
const MOST_TICKS = 14;
const TICK_STEPS_MS = [1, 2, 3, 6, 12, 24, 48, 96, 168].map((hours) => hours * HOUR_MS);

/** Round times on the plant's clock, so that a day with a clock change is drawn as long as it is. */
function ticksIn({ from, to }: Period, { format }: PrintedPlan): { at: Instant; label: string }[] {
  const least = (to - from) / MOST_TICKS;
  const step = TICK_STEPS_MS.find((ms) => ms >= least) ?? Math.ceil(least / (7 * DAY_MS)) * 7 * DAY_MS;
  const first = Math.ceil(format.zone.wall(from) / step) * step;
  const walls = Array.from({ length: MOST_TICKS + 1 }, (_, index) => first + index * step);
  return walls
    .flatMap((wall) =>
      format.zone
        .instants(wall)
        .slice(0, 1)
        .map((at) => ({ at, label: wall % DAY_MS === 0 ? format.day(at) : format.time(at) })),
    )
    .filter(({ at }) => at >= from && at < to - least / 1.5);
}

/** A row for each oven, a dozen to a page, over the whole plan. It is drawn from the plan, never from the screen. */
export function timelinePages(plan: PrintedPlan): Markup[] {
  const { sheet, format } = plan;
  const period = { from: sheet.startAt, to: Math.max(sheet.finishAt, sheet.startAt + HOUR_MS) };
  const percent = (at: Instant): number =>
    Math.min(100, Math.max(0, (100 * (at - period.from)) / (period.to - period.from)));
  const place = ({ from, to }: Period): string =>
    `left:${percent(from).toFixed(3)}%;width:${(percent(to) - percent(from)).toFixed(3)}%`;
  const isInView = ({ from, to }: Period): boolean => to >= period.from && from < period.to;
  const band =
    (kind: string) =>
    (span: Period): Markup | false =>
      isInView(span) && markup`<i class="${kind}" style="${place(span)}"></i>`;
  const recipes = [...new Set(sheet.batches.map(({ recipe }) => recipe))].sort();
  const ticks = ticksIn(period, plan);

  const bar = (batch: SheetBatch): Markup | false => {
    const { loadAt, endAt, changeoverMinutes } = batch;
    const isLate = batch.lots.some(({ lateMinutes }) => lateMinutes > 0);
    return (
      isInView({ from: loadAt, to: endAt }) &&
      markup`${changeoverMinutes > 0 && band('changeover')({ from: loadAt - changeoverMinutes * MINUTE_MS, to: loadAt })}
      <div class="batch ${batch.state}" style="${place({ from: loadAt, to: endAt })};${tint(plan, batch.recipe)}">
        <strong>${batch.name}${batch.lots.some(({ isHot }) => isHot) && ' ▲'}${isLate && ' !'}</strong><span>${batch.recipe}</span><span>${batch.slots}/${batch.capacity}</span>
      </div>`
    );
  };
  const lane = ({ id, slots, downtime }: SheetOven): Markup => markup`<div class="lane">
    <div class="oven"><strong>${id}</strong><span>${slots} slots</span></div>
    <div class="track">${downtime.map(band('down'))}${sheet.batches.filter(({ oven }) => oven === id).map(bar)}</div>
  </div>`;

  const pages = Math.ceil(sheet.ovens.length / OVENS_A_PAGE);
  return Array.from(
    { length: pages },
    (_, page) => markup`<section>
    ${pageHeading(plan, pages > 1 ? `Timeline, ${page + 1} of ${pages}` : 'Timeline', `From ${format.full(period.from)}. ${headline(sheet, format)[0]}`)}
    <div class="timeline">
      <div class="backdrop">
        ${sheet.offShift.map(band('off'))}${ticks.map(({ at, label }) => markup`<b style="left:${percent(at).toFixed(3)}%">${label}</b>`)}
      </div>
      ${sheet.ovens.slice(page * OVENS_A_PAGE, (page + 1) * OVENS_A_PAGE).map(lane)}
    </div>
    <p class="legend">
      ${recipes.slice(0, 12).map((recipe) => recipe !== '' && markup`<span><i class="batch planned" style="${tint(plan, recipe)}"></i>${recipe}</span>`)}
      <span><i class="batch running"></i>In the oven</span><span><i class="changeover"></i>Changeover</span>
      <span><i class="down"></i>Down</span><span><i class="off"></i>No crew</span><span><strong>▲</strong> Has a hot lot</span><span><strong>!</strong> Has a late lot</span>
    </p>
  </section>`,
  );
}
