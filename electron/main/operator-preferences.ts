import { nativeTheme } from 'electron';
import { preferencesSchema, type Preferences } from '../../core/contract/workspace.js';
import type { Services } from './services.js';

type Needs = Pick<Services, 'preferences'>;

const KEY = 'operator';

export const operatorPreferences = ({ preferences }: Needs): Preferences =>
  preferences.at(KEY, preferencesSchema).get() ?? {};

/** The page follows too, through `prefers-color-scheme`. */
export function applyTheme(needs: Needs): void {
  nativeTheme.themeSource = operatorPreferences(needs).theme ?? 'system';
}

/** Fields that `change` leaves out stay, and those that it gives as `undefined` are cleared. */
export function changeOperatorPreferences(needs: Needs, change: Preferences): Preferences {
  needs.preferences.at(KEY, preferencesSchema).set({ ...operatorPreferences(needs), ...change });
  applyTheme(needs);
  return operatorPreferences(needs);
}
