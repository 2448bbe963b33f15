import type { MenuItemConstructorOptions } from 'electron';
import type { MenuCommand, UndoState } from '../../core/contract/workspace.js';

/** What the main process does itself, without the window. */
export type MenuTask = 'import-plant' | 'export-plant' | 'back-up' | 'restore' | 'show-log' | 'show-data' | 'about';

export interface MenuOptions {
  readonly isMac: boolean;
  readonly withDevTools: boolean;
  readonly undoState: UndoState;
  send(command: MenuCommand): void;
  perform(task: MenuTask): void;
}

type Item = MenuItemConstructorOptions;

const LINE: Item = { type: 'separator' };
const LONGEST_STEP = 60;

/** The step may hold a lot id, and in a menu a single `&` would mark a shortcut letter. */
function withStep(verb: string, step: string | undefined): string {
  if (step === undefined) return verb;
  const letters = [...step.replace(/\s/g, ' ')];
  const shown = letters.slice(0, LONGEST_STEP).join('') + (letters.length > LONGEST_STEP ? '…' : '');
  return `${verb} ${shown.replaceAll('&', '&&')}`;
}

/** An item's id is its command or task. */
export function menuTemplate({ isMac, withDevTools, undoState, send, perform }: MenuOptions): Item[] {
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => send(id),
  });
  const task = (id: MenuTask, label: string): Item => ({ id, label, click: () => perform(id) });
  const only = (condition: boolean, ...items: Item[]): Item[] => (condition ? items : []);

  const file = [
    command('import', 'Import Lot List…', 'CmdOrCtrl+O'),
    command('export', 'Export Plan…', 'CmdOrCtrl+E'),
    command('print', 'Print…', 'CmdOrCtrl+P'),
    command('hand-off', 'Hand-off Folders…'),
    LINE,
    task('import-plant', 'Import Plant…'),
    task('export-plant', 'Export Plant…'),
    LINE,
    task('back-up', 'Back Up…'),
    task('restore', 'Restore…'),
    command('data-folder', 'Data Folder…'),
    command('clear-all', 'Clear All…'),
    LINE,
    { role: isMac ? 'close' : 'quit' } satisfies Item,
  ];
  // Undo and Redo stay enabled, because the window may have a text field to apply them to.
  const edit: Item[] = [
    command('undo', withStep('Undo', undoState.undo), 'CmdOrCtrl+Z'),
    command('redo', withStep('Redo', undoState.redo), isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
    ...only(!isMac, { ...command('redo', 'Redo', 'Ctrl+Shift+Z'), id: undefined, visible: false }),
    LINE,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    LINE,
    command('find', 'Find Lot', 'CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    command('show-plan', 'Plan', 'CmdOrCtrl+1'),
    command('show-lots', 'Lots', 'CmdOrCtrl+2'),
    command('show-plant', 'Plant', 'CmdOrCtrl+3'),
    command('show-history', 'History', 'CmdOrCtrl+4'),
    LINE,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    LINE,
    { role: 'togglefullscreen' },
    ...only(withDevTools, { role: 'toggleDevTools' }),
  ];
  const plan = [
    command('plan', 'Plan', 'CmdOrCtrl+Enter'),
    command('stop', 'Stop', 'CmdOrCtrl+.'),
    LINE,
    command('what-if', 'What If…', 'CmdOrCtrl+Shift+Enter'),
    command('release', 'Release…', 'CmdOrCtrl+Shift+R'),
  ];
  const help = [
    command('guide', 'Guide', 'F1'),
    command('shortcuts', 'Keyboard Shortcuts', 'CmdOrCtrl+/'),
    LINE,
    task('show-log', 'Show Log'),
    task('show-data', 'Show Data Folder'),
    ...only(!isMac, LINE, task('about', 'About Ovenbird')),
  ];
  return [
    ...only(isMac, { role: 'appMenu' }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Plan', submenu: plan },
    ...only(isMac, { role: 'windowMenu' }),
    { label: '&Help', role: 'help', submenu: help },
  ];
}
