import type { Reply } from './request.js';

// Replies and pushes share one channel, so a reply never overtakes the push that was sent before it.
export const CHANNEL = 'ovenbird';

export interface ToMain {
  readonly id: string;
  readonly name: string;
  readonly input: unknown;
}

export type ToRenderer =
  { readonly id: string; readonly reply: Reply<unknown> } | { readonly name: string; readonly message: unknown };
