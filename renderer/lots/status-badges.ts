import type { LucideIcon } from '@lucide/svelte';
import { Ban, Check, Flame, Pause, Send, Split } from '../ui/icons.js';
import type { LotStatus } from '../../core/shop/floor/lot.js';
import type { Tone } from '../ui/command.js';

export const STATUS_BADGES: Readonly<Record<LotStatus, { label: string; tone: Tone; icon?: LucideIcon }>> = {
  waiting: { label: 'Waiting', tone: 'neutral' },
  held: { label: 'Held', tone: 'warn', icon: Pause },
  running: { label: 'In the oven', tone: 'info', icon: Flame },
  done: { label: 'Done', tone: 'good', icon: Check },
  split: { label: 'Split', tone: 'neutral', icon: Split },
  scrapped: { label: 'Scrapped', tone: 'bad', icon: Ban },
  'sent-out': { label: 'Sent out', tone: 'neutral', icon: Send },
};
