import type { HandOff } from '../../core/contract/exchange.js';
import { onPush, request } from '../state/bridge.js';

/** The window's copy of what is going on in the hand-off folders. */
class HandOffState {
  state = $state.raw<HandOff>({ isInboxUnreachable: false });

  /** Returns the function that stops following. */
  follow(): () => void {
    void request('hand-off:state', undefined).then((state) => (this.state = state));
    return onPush('hand-off:changed', (state) => (this.state = state));
  }
}

export const handOff = new HandOffState();
