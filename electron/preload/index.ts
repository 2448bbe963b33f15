import { ipcRenderer } from 'electron';
import type { Bridge } from '../../core/contract/index.js';
import { CHANNEL, type ToMain, type ToRenderer } from '../../core/contract/wire.js';
import { exposeUnpacking } from './expose.js';

type Receiver = (value: never) => void;

const awaitingReply = new Map<string, Receiver>();
const listeners = new Set<{ readonly name: string; readonly listener: Receiver }>();

ipcRenderer.on(CHANNEL, (_event, data: ToRenderer) => {
  if ('id' in data) {
    awaitingReply.get(data.id)?.(data.parcel as never);
    awaitingReply.delete(data.id);
  } else {
    for (const { name, listener } of [...listeners]) if (name === data.name) listener(data.parcel as never);
  }
});

const bridge: Bridge = {
  request: (name, input) =>
    new Promise((resolve) => {
      // Random, because a reply to the page before a reload may still be on its way.
      const id = crypto.randomUUID();
      ipcRenderer.send(CHANNEL, { id, name, input } satisfies ToMain);
      awaitingReply.set(id, resolve);
    }),
  on(name, listener) {
    const entry = { name, listener };
    listeners.add(entry);
    return () => void listeners.delete(entry);
  },
};

exposeUnpacking(bridge);
