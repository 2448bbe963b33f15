import type { ReleaseRequest, UndoState, WorkspacePushes } from '../../core/contract/workspace.js';
import { InputError } from '../../core/model/input-error.js';
import type { Action } from '../../core/shop/actions/action.js';
import { applyAction, namedBy } from '../../core/shop/actions/apply.js';
import type { Step } from '../../core/shop/actions/step.js';
import { idsOf } from '../../core/shop/common/rows.js';
import type { Shop } from '../../core/shop/planning/shop-plan.js';
import { voiding } from '../../core/shop/record/entry.js';
import { releasePlan, type Revision, type RevisionSummary } from '../../core/shop/release/release.js';
import { MINUTE_MS, type Instant } from '../../core/shop/time/instant.js';
import { archiving, beyond, reachOf, type Reach } from '../../core/shop/workspace/archive.js';
import {
  additionsBetween,
  applyPatch,
  editBetween,
  isEmptyPatch,
  type Patch,
} from '../../core/shop/workspace/patch.js';
import { appended } from '../../core/shop/workspace/recording.js';
import { shopOf, type Workspace } from '../../core/shop/workspace/workspace.js';
import type { Store } from '../store/store.js';
import type { Direction } from '../store/undo-table.js';
import { systemTimeZone } from './clock.js';

type Change = WorkspacePushes['workspace:changed'];

/** The window hears of each new minute, so its clock is never further behind than this. */
const SHOWN_LAG_MS = 2 * MINUTE_MS;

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

  /** The floor and the plan as they stand now. */
  get shop(): Shop {
    return shopOf(this.#current, this.#now());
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

  /** One transaction and one undo step, or neither if `change` changes nothing. `reach` is what it is known to need. */
  change(label: string, change: (workspace: Workspace) => Workspace, reach?: Reach): void {
    this.#commit((workspace) => ({ label, workspace: change(workspace) }), reach);
  }

  /** Returns the step's label. */
  act(action: Action): string {
    return this.#commit((workspace) => applyAction(workspace, action, this.#now()), namedBy(action));
  }

  /** Returns the step's label, or undefined when there is no step to take. Its entries are voided under `initials`. */
  travel(direction: Direction, initials: string): string | undefined {
    const { store } = this.#data;
    const next = store.nextStep(direction);
    if (!next) return undefined;
    const edit = direction === 'undo' ? next.step.backward : next.step.forward;
    this.#recall(reachOf({ ...edit, entries: next.entries }));
    const now = this.#now();
    const voids = next.entries.map((entry) => voiding(entry, now, direction === 'undo' ? 'Undone' : 'Redone'));
    const patch = { ...edit, ...additionsBetween(this.#current, appended(this.#current, voids, initials, now)) };
    store.travel(this.#current, direction, patch);
    this.#publish(patch);
    return next.step.label;
  }

  /** Releases the plan exactly as the window showed it, or not at all. */
  release({ version, shownAt, ...signature }: ReleaseRequest): RevisionSummary {
    const { store } = this.#data;
    if (version !== this.#version || Math.abs(this.#now() - shownAt) > SHOWN_LAG_MS) {
      throw new InputError('The plan has changed since it was shown. Look at it again, and then release it.');
    }
    const stamp = { ...signature, number: store.lastRevisionNumber() + 1, at: shownAt };
    const { release, revision } = releasePlan(shopOf(this.#current, shownAt), stamp, this.#current.issued.entry);
    store.release(this.#current, { release }, revision);
    this.#publish({ release });
    for (const listener of this.#releaseListeners) listener(revision);
    const { shop: _inputs, ...summary } = revision;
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

  /** The workspace with what the archive has within reach, only to look at. It is `current` if that is nothing. */
  widened(reach: Reach): Workspace {
    const patch = this.#archived(reach);
    return patch ? applyPatch(this.#current, patch) : this.#current;
  }

  /** Drops the lots that were closed long ago, for an app that stays open for months. */
  archive(): void {
    const patch = archiving(this.#current, this.#now());
    if (!patch) return;
    this.#data.store.setArchived(patch.orders!.remove, true);
    this.#publish(patch);
  }

  /** After a restore. No patch leads to the new workspace, so the window must be reloaded. */
  reload(): void {
    this.#version++;
    this.#current = this.#load();
  }

  #load(): Workspace {
    const { store } = this.#data;
    const workspace = store.load(systemTimeZone());
    const patch = archiving(workspace, this.#now());
    if (patch) store.setArchived(patch.orders!.remove, true);
    return patch ? applyPatch(workspace, patch) : workspace;
  }

  #archived(reach: Reach): Patch | undefined {
    const { orders, record } = this.#data.store.archived(beyond(this.#current, reach));
    const known = new Set(record.length > 0 ? this.#current.record.map(({ number }) => number) : []);
    const entries = record.filter(({ number }) => !known.has(number));
    return orders.length + entries.length > 0 ? { orders: { put: orders, remove: [] }, entries } : undefined;
  }

  /** Says whether the archive had anything. */
  #recall(reach: Reach): boolean {
    const patch = this.#archived(reach);
    if (!patch) return false;
    this.#data.store.setArchived(idsOf(patch.orders!.put), false);
    this.#publish(patch);
    return true;
  }

  /** A change that touches an archived lot is worked out again with that lot's books, so none is ever judged without. */
  #commit(work: (workspace: Workspace) => Step, reach?: Reach): string {
    if (reach) this.#recall(reach);
    const before = this.#current;
    const { label, workspace } = work(before);
    const forward = editBetween(before, workspace);
    const patch = { ...forward, ...additionsBetween(before, workspace) };
    if (isEmptyPatch(patch)) return label;
    if (this.#recall(reachOf(patch))) return this.#commit(work);
    this.#data.store.commit(before, patch, { label, forward, backward: editBetween(workspace, before) });
    this.#publish(patch);
    return label;
  }

  /** Applies the patch as the renderer does, so that the two cannot drift apart. */
  #publish(patch: Patch): void {
    this.#current = applyPatch(this.#current, patch);
    const change = { patch, version: ++this.#version, undoState: this.undoState };
    for (const listener of this.#changeListeners) listener(change);
  }
}
