import type { MenuItemConstructorOptions } from 'electron';
import { describe, expect, it, vi } from 'vitest';
import { menuTemplate, type MenuOptions } from '../../../electron/main/menu-template.js';

function items(options: Partial<MenuOptions>) {
  const defaults = { isMac: false, withDevTools: false, undoState: {}, send: vi.fn(), perform: vi.fn() };
  const menus = menuTemplate({ ...defaults, ...options });
  return menus.flatMap((menu) => [menu, ...((menu.submenu ?? []) as MenuItemConstructorOptions[])]);
}

describe('the menu', () => {
  it.each([true, false])('gives no shortcut twice (macOS: %s)', (isMac) => {
    const shortcuts = items({ isMac }).flatMap(({ accelerator }) => accelerator ?? []);
    expect(shortcuts).toEqual([...new Set(shortcuts)]);
  });

  it('has the application and window menus on macOS alone', () => {
    const roles = (isMac: boolean) => items({ isMac }).map(({ role }) => role);
    expect(roles(true)).toEqual(expect.arrayContaining(['appMenu', 'windowMenu']));
    expect(roles(false)).not.toContain('appMenu');
  });

  it('shows the step to undo as text, at a length that fits', () => {
    const labels = items({ undoState: { undo: 'Add lot R&D\t1', redo: 'x'.repeat(200) } }).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(['Undo Add lot R&&D 1', `Redo ${'x'.repeat(60)}…`]));
  });
});
