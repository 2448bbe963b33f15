import type { Log } from '../main/log.js';
import type { Preference } from '../main/preferences.js';

/** Stores a convenience. With the data's disk full, the work that it is about must still go through. */
export function remember<Value>(preference: Preference<Value>, value: Value | undefined, log: Log): void {
  try {
    preference.set(value);
  } catch (error) {
    log.error('A setting could not be remembered', error);
  }
}
