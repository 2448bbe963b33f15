import { untrack } from 'svelte';
import { inTurn } from './in-turn.js';

/** Follows a value. While `lags`, it does so in a frame of its own. Make it as a component starts. */
export class Lagging<Value> {
  readonly #read: () => Value;
  readonly #lags: () => boolean;
  #last: { value: Value } | undefined = $state.raw();

  constructor(read: () => Value, lags: () => boolean) {
    this.#read = read;
    this.#lags = lags;
    if (untrack(lags)) this.#last = { value: untrack(read) };
    $effect(() => {
      if (!lags()) return void (this.#last = undefined);
      const value = read();
      return inTurn(() => (this.#last = { value }));
    });
  }

  get current(): Value {
    return this.#lags() && this.#last ? this.#last.value : this.#read();
  }
}
