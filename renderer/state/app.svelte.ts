import type { Preferences, Snapshot, UndoState } from '../../core/contract/workspace.js';
import type { Action } from '../../core/shop/actions/action.js';
import { Format } from '../../core/shop/common/format.js';
import { applyPatch } from '../../core/shop/workspace/patch.js';
import { staleCauses } from '../../core/shop/planning/staleness.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import { emptyWorkspace, shopOf, type Workspace } from '../../core/shop/workspace/workspace.js';
import { hasPlan } from '../../core/shop/planning/shop-plan.js';
import { onPush, request } from './bridge.js';
import { notices } from './notices.svelte.js';

export type Screen = 'plan' | 'lots' | 'plant' | 'history';

/** The window's copy of what the main process holds. It changes only when the main process says so. */
class App {
  workspace = $state.raw<Workspace>(emptyWorkspace('UTC'));
  version = $state(0);
  undoState = $state.raw<UndoState>({});
  preferences = $state.raw<Preferences>({});
  now = $state(0);
  screen = $state<Screen>('plan');

  readonly plant = $derived(this.workspace.plant);
  readonly format = $derived(new Format(this.plant));
  /** The floor and the plan as they stand now. */
  readonly shop = $derived(shopOf(this.workspace, this.now));
  readonly staleCauses = $derived(hasPlan(this.shop) ? staleCauses(this.shop) : []);

  #lastAction: Promise<unknown> = Promise.resolve();

  async open(): Promise<Snapshot> {
    onPush('clock:tick', (now) => (this.now = now));
    onPush('notice', (notice) => notices.show(notice));
    onPush('workspace:changed', ({ patch, version, undoState }) => {
      if (version !== this.version + 1) return void this.#load();
      this.workspace = applyPatch(this.workspace, patch);
      this.version = version;
      this.undoState = undoState;
    });
    return this.#load();
  }

  /**
   * Resolves with the step's label once it is stored. Actions go one at a time, and one given as a function is made
   * when its turn comes, so that quick edits build on each other.
   */
  act(action: Action | (() => Action)): Promise<string> {
    const done = this.#lastAction.then(() =>
      request('workspace:act', typeof action === 'function' ? action() : action),
    );
    this.#lastAction = done.catch(() => undefined);
    return done;
  }

  /** For an action whose effect may be out of sight: says that it was done, and offers to undo it. */
  async actAndTell(action: Action | (() => Action)): Promise<void> {
    const label = await this.act(action);
    const { version } = this;
    const undo = (): unknown =>
      this.version === version ? this.undo() : notices.inform('More has changed since. Use Undo in the toolbar.');
    notices.inform(`Done: ${label}`, { label: 'Undo', run: undo });
  }

  editPlant(change: (plant: Plant) => Partial<Plant>): Promise<string> {
    return this.act(() => ({ type: 'edit-plant', change: change(this.plant) }));
  }

  async undo(): Promise<void> {
    const label = await request('workspace:undo', undefined);
    if (label) notices.inform(`Undone: ${label}`);
  }

  async redo(): Promise<void> {
    const label = await request('workspace:redo', undefined);
    if (label) notices.inform(`Redone: ${label}`);
  }

  async prefer(change: Preferences): Promise<void> {
    this.preferences = await request('preferences:set', { ...this.preferences, ...change });
  }

  async #load(): Promise<Snapshot> {
    const snapshot = await request('workspace:open', undefined);
    this.workspace = snapshot.workspace;
    this.version = snapshot.version;
    this.undoState = snapshot.undoState;
    this.preferences = snapshot.preferences;
    this.now = snapshot.now;
    return snapshot;
  }
}

export const app = new App();
