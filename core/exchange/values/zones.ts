import { isTimeZone } from '../../shop/time/zone.js';

/** Hours east of UTC. CST, IST, BST and PST each name several zones, so they are not read. */
export const ZONES = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, zulu: 0, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3 },
    ...{ jst: 9, kst: 9, sgt: 8, hkt: 8, myt: 8, pht: 8, ict: 7, est: -5, edt: -4, cdt: -5, mdt: -6, pdt: -7 },
  }),
);

const PLACES = Object.entries({
  'Asia/Shanghai': 'beijing china 北京 中国',
  'Asia/Taipei': 'taiwan 台北 台灣 臺灣 台湾',
  'Asia/Tokyo': 'japan 日本',
  'Asia/Seoul': 'korea 한국',
  'Asia/Kuala_Lumpur': 'malaysia penang',
  'Asia/Manila': 'philippines',
  'America/New_York': 'et',
  'America/Los_Angeles': 'pt pacific',
}).flatMap(([zone, places]) => places.split(' ').map((place) => [place, zone] as const));

let byPlace: Map<string, string> | undefined;

/** An offset, such as `+08:00`, from `UTC+8`, `GMT -5:30`, `+0800` or `JST`. */
export function offsetNamed(text: string): string | undefined {
  const [, name, sign, hours = 0, minutes = 0, half] =
    /^([a-z]*) ?(?:([+-]) ?(\d\d?)(?::?([0-5]\d)|([.,]5))? ?h?)?$/.exec(text) ?? [];
  const base = name === '' && sign ? 0 : ZONES.get(name ?? '');
  if (base === undefined || Number(hours) > 14) return undefined;
  const east = sign ? Number(hours) * 60 + Number(minutes) + (half ? 30 : 0) : Math.abs(base) * 60;
  return (sign ?? (base < 0 ? '-' : '+')) + new Date(east * 60_000).toISOString().slice(11, 16);
}

/** The zone that a text in lower case names: by its offset, its letters, its full name or its city. */
export function zoneNamed(text: string): string | undefined {
  if (/^[a-z]{4,}\/[\w/+-]+$/.test(text)) return isTimeZone(text) ? text : undefined;
  byPlace ??= new Map([
    ...Intl.supportedValuesOf('timeZone').map(
      (zone) => [zone.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase(), zone] as const,
    ),
    ...PLACES,
  ]);
  const place = text.replace(/ ?((local |standard )?time|zeit|时间|時間|시간)$/, '');
  return offsetNamed(place) ?? byPlace.get(place);
}
