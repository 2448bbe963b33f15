// Replies and pushes share one channel, so a reply never overtakes the push that was sent before it.
export const CHANNEL = 'ovenbird';

export interface ToMain {
  readonly id: string;
  readonly name: string;
  readonly input: unknown;
}

/** A reply to the request of that `id`, or a push of that `name`. */
export type ToRenderer = ({ readonly id: string } | { readonly name: string }) & { readonly parcel: Parcel };

type Path = readonly (string | number)[];

/**
 * A message with its large parts taken out as JSON text. Electron's context bridge copies objects field by field,
 * which holds up the window several times as long as parsing them does.
 */
export interface Parcel {
  readonly rest: unknown;
  readonly bulk: readonly { readonly path: Path; readonly json: string }[];
  /** Lots share a few long lists of ovens, which would be most of the text. Each stands there as `{ list: n }`. */
  readonly ovenLists: readonly (readonly string[])[];
}

/** These hold plain JSON, and grow with the lots. Actions must stay out: JSON would drop their `undefined` fields. */
const BULK_FIELDS = new Set(['workspace', 'shop', 'patch', 'draft', 'plan']);

export function packParcel(message: unknown): Parcel {
  const bulk: { path: Path; json: string }[] = [];
  const lists = new Map<string[], { list: number }>();

  function share(key: string, value: unknown): unknown {
    if (key !== 'ovens' || !Array.isArray(value) || typeof value[0] !== 'string') return value;
    if (!lists.has(value)) lists.set(value, { list: lists.size });
    return lists.get(value);
  }

  function strip(value: unknown, path: Path): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (BULK_FIELDS.has(path.at(-1) as string)) return void bulk.push({ path, json: JSON.stringify(value, share) });
    if (Array.isArray(value)) return value.map((item, at) => strip(item, [...path, at]));
    if (Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, strip(item, [...path, key])]));
  }

  const rest = strip(message, []);
  return { rest, bulk, ovenLists: [...lists.keys()] };
}

/** Fills in `rest`, and returns it. The preload sends this to the page as source text, so it may use nothing else. */
export function unpackParcel({ rest, bulk, ovenLists }: Parcel): unknown {
  type Parent = Record<string | number, unknown>;

  function withLists(value: unknown): unknown {
    if (ovenLists.length === 0 || typeof value !== 'object' || value === null) return value;
    const parent = value as Parent;
    const list = (parent.ovens as { list?: unknown } | null | undefined)?.list;
    for (const item of Object.values(parent)) if (typeof item === 'object') withLists(item);
    if (typeof list === 'number') parent.ovens = ovenLists[list];
    return value;
  }

  for (const { path, json } of bulk) {
    const parent = path.slice(0, -1).reduce((outer, key) => outer[key] as Parent, rest as Parent);
    parent[path.at(-1)!] = withLists(JSON.parse(json));
  }
  return rest;
}
