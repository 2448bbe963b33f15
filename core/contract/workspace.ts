import { z } from 'zod';
import { actionSchema, type Action } from '../shop/actions/action.js';
import { initials, instant, name, note } from '../shop/common/fields.js';
import type { Patch } from '../shop/workspace/patch.js';
import type { Instant } from '../shop/time/instant.js';
import type { LotHistory } from '../shop/floor/history.js';
import type { ShopLot } from '../shop/floor/lot.js';
import type { Revision, RevisionSummary } from '../shop/release/release.js';
import type { Workspace } from '../shop/workspace/workspace.js';
import type { Planning } from './planning.js';
import { request } from './request.js';

/** The labels of the steps that Undo and Redo would take. */
export interface UndoState {
  readonly undo?: string;
  readonly redo?: string;
}

export const preferencesSchema = z.strictObject({
  initials: initials.optional(),
  theme: z.enum(['system', 'light', 'dark']).optional(),
});

/** Kept with the data, outside the undo history. */
export type Preferences = z.infer<typeof preferencesSchema>;

/** All that a freshly loaded window needs. */
export interface Snapshot {
  readonly workspace: Workspace;
  /** Counts the changes to the workspace since launch. */
  readonly version: number;
  readonly undoState: UndoState;
  readonly preferences: Preferences;
  readonly planning: Planning;
  readonly now: Instant;
}

/** `version` and `shownAt` say what the window showed. */
const releaseRequest = z.strictObject({ initials, note, version: z.number().int(), shownAt: instant });

export type ReleaseRequest = z.infer<typeof releaseRequest>;

export const workspaceRequests = {
  'workspace:open': request(z.undefined()).replies<Snapshot>(),
  /** These three reply with the step's label, after the change is stored and pushed. */
  'workspace:act': request<Action>(actionSchema).replies<string>(),
  'workspace:undo': request(z.undefined()).replies<string | undefined>(),
  'workspace:redo': request(z.undefined()).replies<string | undefined>(),
  'preferences:set': request(preferencesSchema).replies<Preferences>(),

  /** Finds the lots that are archived, removed or gone from the list. */
  'lots:search': request(z.string().max(500)).replies<ShopLot[]>(),
  'lots:history': request(name).replies<LotHistory>(),

  /** These two open a file dialog, and reply with the file's name unless it was cancelled. */
  'plant:import': request(z.undefined()).replies<string | undefined>(),
  'plant:export': request(z.undefined()).replies<string | undefined>(),

  /** Stores the revision. The renderer then asks for its export. */
  'revision:release': request(releaseRequest).replies<RevisionSummary>(),
  /** Newest first. */
  'revision:list': request(z.undefined()).replies<RevisionSummary[]>(),
  'revision:open': request(z.number().int().positive()).replies<Revision>(),
};

/** What the native menu asks of the window. */
export type MenuCommand =
  | 'import'
  | 'export'
  | 'print'
  | 'plan'
  | 'stop'
  | 'release'
  | 'what-if'
  | 'undo'
  | 'redo'
  | 'find'
  | 'hand-off'
  | 'data-folder'
  | 'clear-all'
  | 'guide'
  | 'shortcuts'
  | 'show-plan'
  | 'show-lots'
  | 'show-plant'
  | 'show-history';

export interface WorkspacePushes {
  /** Applies to the workspace of `version - 1`. */
  'workspace:changed': { readonly patch: Patch; readonly version: number; readonly undoState: UndoState };
  /** Sent whenever the minute changes. The main process keeps the only clock. */
  'clock:tick': Instant;
  'menu:command': MenuCommand;
  /** Something that happened outside any request, such as a failed daily backup. */
  notice: { readonly tone: 'info' | 'error'; readonly message: string };
}
