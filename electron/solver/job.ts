import type { StorageFault } from '../store/storage-error.js';

export interface JobContext<Report = never> {
  /** Asks the job to finish early with what it has. */
  readonly signal: AbortSignal;
  /** Tells the main process of progress, which also shows that the job has not hung. */
  report(report: Report): void;
}

export type ToUtility =
  | { readonly id: number; readonly type: 'start'; readonly name: string; readonly input: unknown }
  | { readonly id: number; readonly type: 'stop' };

/** An error's class does not survive the trip between processes. */
export interface JobFailure {
  readonly kind: 'input' | 'internal' | StorageFault;
  readonly message: string;
}

export type FromUtility =
  | { readonly id: number; readonly type: 'report'; readonly report: unknown }
  | { readonly id: number; readonly type: 'done'; readonly output: unknown }
  | { readonly id: number; readonly type: 'failed'; readonly failure: JobFailure };
