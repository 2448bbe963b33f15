import { tick } from 'svelte';
import type { MenuCommand } from '../../core/contract/workspace.js';
import { release, whatIf } from '../plan/plan-commands.js';
import { app, type Screen } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { planning } from '../state/planning.svelte.js';
import ClearAllDialog from './clear-all-dialog.svelte';
import DataFolderDialog from './data-folder-dialog.svelte';
import GuideDialog from './guide-dialog.svelte';
import ShortcutsDialog from './shortcuts-dialog.svelte';

const inDialog = (): boolean => document.querySelector('[role=dialog]') !== null;

/** Undo and redo belong to the text while something is being typed, and to the workspace otherwise. */
function step(direction: 'undo' | 'redo'): unknown {
  const typing = inDialog() || document.activeElement?.matches('[data-typing], [type=search]');
  return typing ? document.execCommand(direction) : app[direction]();
}

async function find(): Promise<void> {
  if (app.screen !== 'plant' || !document.querySelector('[type=search]')) app.screen = 'lots';
  await tick();
  document.querySelector<HTMLInputElement>('[type=search]')?.select();
}

const show = (screen: Screen) => (): Screen => (app.screen = screen);

/** Import, export and print listen for their own commands. */
const COMMANDS: Partial<Record<MenuCommand, () => unknown>> = {
  plan: () => planning.plan(),
  stop: () => planning.stop(),
  release,
  'what-if': whatIf,
  find,
  'clear-all': () => dialogs.open(ClearAllDialog, {}),
  'data-folder': () => dialogs.open(DataFolderDialog, {}),
  guide: () => dialogs.open(GuideDialog, {}),
  shortcuts: () => dialogs.open(ShortcutsDialog, {}),
  'show-plan': show('plan'),
  'show-lots': show('lots'),
  'show-plant': show('plant'),
  'show-history': show('history'),
};

export function runMenuCommand(command: MenuCommand): void {
  if (command === 'undo' || command === 'redo') step(command);
  else if (!inDialog()) COMMANDS[command]?.();
}
