import type { z } from 'zod';
import type { Store } from '../store/store.js';

export interface Preference<Value> {
  /** Undefined when it was never set, or no longer fits its schema. */
  get(): Value | undefined;
  set(value: Value | undefined): void;
}

/** Settings that are kept in the database, outside the undo history. */
export class PreferenceStore {
  readonly #data: { readonly store: Store };

  constructor(data: { readonly store: Store }) {
    this.#data = data;
  }

  /** The value is plain JSON. Once released, a key and its shape are part of the stored format. */
  at<Value>(key: string, schema: z.ZodType<Value>): Preference<Value> {
    return {
      get: () => schema.safeParse(this.#data.store.preference(key)).data,
      set: (value) => this.#data.store.setPreference(key, value),
    };
  }
}
