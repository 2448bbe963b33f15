import { code128, datamatrix, drawingSVG } from 'bwip-js/generic';
import { Markup } from './markup.js';

/** The narrowest bar. A 300 dpi printer draws it with three dots, and any hand scanner reads it. */
const MODULE_MM = 0.254;
const LINEAR_HEIGHT_MM = 8;
const SQUARE_MM = 12;
/** Any longer, and Code 128 would not fit its column. */
const LINEAR = /^[ -~]{1,24}$/;

/** Code 128, or Data Matrix for an id that is long or not ASCII. The drawing holds none of the id's text. */
export function barcode(id: string): Markup {
  const isLinear = LINEAR.test(id);
  const options = { text: id, scale: 1 };
  const svg = isLinear
    ? code128({ ...options, bcid: 'code128' }, drawingSVG())
    : datamatrix({ ...options, bcid: 'datamatrix' }, drawingSVG());
  const modules = Number(/viewBox="0 0 (\d+)/.exec(svg)![1]);
  const [width, height] = isLinear ? [modules * MODULE_MM, LINEAR_HEIGHT_MM] : [SQUARE_MM, SQUARE_MM];
  const size = `width="${width.toFixed(2)}mm" height="${height}mm" preserveAspectRatio="none"`;
  return new Markup(svg.replace('<svg ', `<svg class="barcode" ${size} `));
}
