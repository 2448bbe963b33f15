import { code128, datamatrix, drawingSVG } from 'bwip-js/generic';
import { Markup } from './markup.js';

/** The narrowest bar. A 300 dpi printer draws it with three dots, and any hand scanner reads it. */
const MODULE_MM = 0.254;
const LINEAR_HEIGHT_MM = 8;
const LEAST_SQUARE_MM = 12;
/** A cell of a Data Matrix is two units of its drawing, and gets at least four dots. */
const SQUARE_UNIT_MM = 0.17;
/** Any longer, and Code 128 would not fit its column. */
const LINEAR = /^[ -~]{1,24}$/;

/** Without this marker of UTF-8, a scanner is to read the bytes as Latin-1. With `parsefnc`, `^^` stands for `^`. */
const inUtf8 = (id: string): { text: string; parsefnc: true } => ({
  text: `^ECI000026${id.replaceAll('^', '^^')}`,
  parsefnc: true,
});

/** Code 128, or Data Matrix for an id that is long or not ASCII. The drawing holds none of the id's text. */
export function barcode(id: string): Markup {
  const isLinear = LINEAR.test(id);
  const options = { text: id, scale: 1 };
  const svg = isLinear
    ? code128({ ...options, bcid: 'code128' }, drawingSVG())
    : datamatrix({ ...options, ...(/[^\0-\x7f]/.test(id) && inUtf8(id)), bcid: 'datamatrix' }, drawingSVG());
  const modules = Number(/viewBox="0 0 (\d+)/.exec(svg)![1]);
  const squareMm = Math.max(LEAST_SQUARE_MM, Math.ceil(modules * SQUARE_UNIT_MM));
  const [width, height] = isLinear ? [modules * MODULE_MM, LINEAR_HEIGHT_MM] : [squareMm, squareMm];
  const size = `width="${width.toFixed(2)}mm" height="${height}mm" preserveAspectRatio="none"`;
  return new Markup(svg.replace('<svg ', `<svg class="barcode" ${size} `));
}
