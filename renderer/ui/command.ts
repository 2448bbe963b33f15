import type { LucideIcon } from '@lucide/svelte';

/** Something that the operator can do, as a button or a menu item. */
export interface Command {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly run: () => unknown;
}

export type Tone = 'neutral' | 'accent' | 'info' | 'good' | 'warn' | 'bad';
