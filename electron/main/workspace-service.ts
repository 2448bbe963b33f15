import type { UndoState, WorkspacePushes } from '../../core/contract/workspace.js';
import { InputError } from '../../core/model/input-error.js';
import type { Action } from '../../core/shop/actions/action.js';
import { applyAction } from '../../core/shop/actions/apply.js';
import { someOf } from '../../core/shop/common/format.js';
import { applyPatch, diffWorkspaces, isEmptyPatch, type Patch } from '../../core/shop/workspace/patch.js';
import { releasePlan } from '../../core/shop/release/release.js';
import { DAY_MS, type Instant } from '../../core/shop/time/instant.js';
import { RECENT_MS, type Revision, type RevisionSummary, type Workspace } from '../../core/shop/workspace/workspace.js';
import type { Store } from '../store/store.js';
import type { Direction } from '../store/undo-table.js';
import { systemTimeZone } from './clock.js';

type Change = WorkspacePushes['workspace:changed'];

/**
 * The only way to change the workspace. A change is stored first, and only then becomes current and is announced, so
 * one that the disk refuses has not happened anywhere.
 */
export class WorkspaceService {
  readonly #data: { readonly store: Store };
  readonly #now: () => Instant;
  readonly #changeListeners: ((change: Change) => void)[] = [];
  readonly #releaseListeners: ((revision: Revision) => void)[] = [];
  #current: Workspace;
  #version = 0;

  constructor(data: { readonly store: Store }, now: () => Instant) {
    this.#data = data;
    this.#now = now;
    this.#current = this.#load();
  }

  get current(): Workspace {
    return this.#current;
  }

  /** Counts the changes since launch. Slow work notes it first, and checks it before using its result. */
  get version(): number {
    return this.#version;
  }

  get undoState(): UndoState {
    return this.#data.store.undoState();
  }

  onChange(listener: (change: Change) => void): void {
    this.#changeListeners.push(listener);
  }

  /** Called once the revision is stored, so a listener reports its own failures and does not throw. */
  onRelease(listener: (revision: Revision) => void): void {
    this.#releaseListeners.push(listener);
  }

  /** One transaction and one undo step, or neither if `change` changes nothing. */
  change(label: string, change: (workspace: Workspace) => Workspace): void {
    this.#commit(label, change(this.#current), { overwriteArchived: false });
  }

  /** Returns the step's label. */
  act(action: Action): string {
    const { workspace, label } = applyAction(this.#current, action, this.#now());
    this.#commit(label, workspace, { overwriteArchived: action.type === 'load-example' });
    return label;
  }

  /** Returns the step's label, or undefined when there is no step to take. */
  travel(direction: Direction): string | undefined {
    const step = this.#data.store.travel(this.#current, direction);
    if (step) this.#publish(step.patch);
    return step?.label;
  }

  release(signature: { readonly initials: string; readonly note: string }): RevisionSummary {
    const { store } = this.#data;
    const number = store.lastRevisionNumber() + 1;
    const { workspace, revision } = releasePlan(this.#current, { ...signature, number, at: this.#now() });
    const patch = diffWorkspaces(this.#current, workspace);
    store.release(this.#current, patch, revision);
    this.#publish(patch);
    for (const listener of this.#releaseListeners) listener(revision);
    const { workspace: _inputs, ...summary } = revision;
    return summary;
  }

  /** Newest first. */
  revisions(): RevisionSummary[] {
    return this.#data.store.revisions();
  }

  revision(number: number): Revision {
    const revision = this.#data.store.revision(number);
    if (!revision) throw new InputError(`There is no revision ${number}. Choose one from the History screen.`);
    return revision;
  }

  /** Those of `ids` that are done or split, including the archived ones that are no longer in the workspace. */
  finishedLotIds(ids: Iterable<string>): Set<string> {
    return this.#data.store.finishedLotIds(ids);
  }

  /** Drops what a launch would not load, for an app that stays open for months. It acts at most once a day. */
  archive(): void {
    const { lots, runs } = this.#current;
    const isOverdue = (endedAt = Infinity): boolean => endedAt < this.#now() - RECENT_MS - DAY_MS;
    const hasOldLot = lots.some(({ stage, finishedAt }) => stage === 'done' && isOverdue(finishedAt));
    if (!hasOldLot && !runs.some(({ endedAt }) => isOverdue(endedAt))) return;
    const dropped = diffWorkspaces(this.#current, this.#load());
    this.#publish({
      lots: { put: [], remove: dropped.lots?.remove ?? [] },
      runs: { put: [], remove: dropped.runs?.remove ?? [] },
    });
  }

  /** After a restore. No patch leads to the new workspace, so the window must be reloaded. */
  reload(): void {
    this.#version++;
    this.#current = this.#load();
  }

  #load(): Workspace {
    return this.#data.store.load(this.#now(), systemTimeZone());
  }

  #commit(label: string, next: Workspace, { overwriteArchived }: { overwriteArchived: boolean }): void {
    const forward = diffWorkspaces(this.#current, next);
    if (isEmptyPatch(forward)) return;
    const backward = diffWorkspaces(next, this.#current);
    // The lots that undoing removes are the ones that this step adds.
    if (!overwriteArchived) this.#refuseArchived(backward.lots?.remove ?? []);
    this.#data.store.commit(this.#current, { label, forward, backward });
    this.#publish(forward);
  }

  #refuseArchived(addedIds: readonly string[]): void {
    const taken = [...this.finishedLotIds(addedIds)];
    if (taken.length === 0) return;
    throw new InputError(
      taken.length === 1
        ? `Lot ${taken[0]} was finished earlier, and is kept in the history. Give the new lot another id.`
        : `Lots ${someOf(taken)} were finished earlier, and are kept in the history. Give the new lots other ids.`,
    );
  }

  /** Applies the patch as the renderer does, so that the two cannot drift apart. */
  #publish(patch: Patch): void {
    this.#current = applyPatch(this.#current, patch);
    const change = { patch, version: ++this.#version, undoState: this.undoState };
    for (const listener of this.#changeListeners) listener(change);
  }
}
