import { dataFolderRequests } from './data-folder.js';
import { exchangeRequests, type ExchangePushes } from './exchange.js';
import { planningRequests, type PlanningPushes } from './planning.js';
import { printerRequests } from './printers.js';
import { reportRequests } from './reports.js';
import type { Reply, RequestSpec } from './request.js';
import { windowRequests } from './window.js';
import { workspaceRequests, type WorkspacePushes } from './workspace.js';

/** Every request that the renderer may make. */
export const REQUESTS = {
  ...workspaceRequests,
  ...planningRequests,
  ...exchangeRequests,
  ...dataFolderRequests,
  ...printerRequests,
  ...reportRequests,
  ...windowRequests,
};

export type RequestName = keyof typeof REQUESTS;
export type InputOf<Name extends RequestName> =
  (typeof REQUESTS)[Name] extends RequestSpec<infer Input, unknown> ? Input : never;
export type OutputOf<Name extends RequestName> =
  (typeof REQUESTS)[Name] extends RequestSpec<unknown, infer Output> ? Output : never;

/** Every message that the main process sends unasked. */
export type Pushes = WorkspacePushes & PlanningPushes & ExchangePushes;
export type PushName = keyof Pushes;

/** What the preload script offers as `window.ovenbird`. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, input: InputOf<Name>): Promise<Reply<OutputOf<Name>>>;
  /** Returns the function that stops listening. */
  on<Name extends PushName>(name: Name, listener: (message: Pushes[Name]) => void): () => void;
}
