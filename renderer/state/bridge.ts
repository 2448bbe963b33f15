import type { Bridge, InputOf, OutputOf, RequestName } from '../../core/contract/index.js';

declare global {
  interface Window {
    readonly ovenbird: Bridge;
  }
}

/** Asks the main process. A refusal is thrown, with a message fit to show. `input` must be plain data, not `$state`. */
export async function request<Name extends RequestName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
  const reply = await window.ovenbird.request(name, input);
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

/** Returns the function that stops listening, so it can be an `$effect`'s whole body. */
export const onPush: Bridge['on'] = (name, listener) => window.ovenbird.on(name, listener);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
