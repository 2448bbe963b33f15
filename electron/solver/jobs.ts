import { exportPlanJob, previewImportJob, previewPlantTableJob, printoutJob } from '../exchange/jobs.js';
import { exportRunLogJob, performanceJob, recordPageJob, runLogJob } from '../exchange/report-jobs.js';
import { copyDatabaseJob, readPlantJob } from './file-jobs.js';
import type { JobContext } from './job.js';
import { planJob } from './plan-job.js';

/** The slow work that the main process hands to a utility process. Each is `(input, context) => output`. */
export const JOBS = {
  plan: planJob,
  'read-plant': readPlantJob,
  'copy-database': copyDatabaseJob,
  'preview-import': previewImportJob,
  'preview-plant-table': previewPlantTableJob,
  'export-plan': exportPlanJob,
  printout: printoutJob,
  performance: performanceJob,
  'run-log': runLogJob,
  'export-run-log': exportRunLogJob,
  'record-page': recordPageJob,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobReport<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]> extends [unknown, JobContext<infer Report>] ? Report : never;
