import { contextBridge, webFrame } from 'electron';
import type { Bridge } from '../../core/contract/index.js';
import { unpackParcel } from '../../core/contract/wire.js';

const PACKED = 'ovenbirdPacked';

/** Runs in the page, from its source text, so it may use nothing but its arguments. */
function installInPage(packed: Bridge, unpack: (parcel: unknown) => never): void {
  const bridge: Bridge = {
    ...packed,
    request: (name, input) => packed.request(name, input).then(unpack),
    on: (name, listener) => packed.on(name, (parcel) => listener(unpack(parcel))),
  };
  Object.defineProperty(window, 'ovenbird', { value: Object.freeze(bridge) });
}

/** `packed` gives each reply and push as a Parcel. The page gets it as `window.ovenbird`, which unpacks them there. */
export function exposeUnpacking(packed: Bridge): void {
  contextBridge.exposeInMainWorld(PACKED, packed);
  void webFrame.executeJavaScript(`(${installInPage})(${PACKED}, ${unpackParcel})`);
}
