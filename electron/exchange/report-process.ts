import { app } from 'electron';
import { MINUTE_MS } from '../../core/shop/time/instant.js';
import { JobHost } from '../main/job-host.js';
import type { Log } from '../main/log.js';
import { utilityProcessNamed } from '../main/utility-process.js';
import type { JobInput, JobName, JobOutput } from '../solver/jobs.js';

/** Years of a large floor take a slow PC minutes. */
const QUIET_SECONDS = 600;
const IDLE_MS = 2 * MINUTE_MS;

/** A utility process for periods alone, so that a long one holds up no import or printout. It ends when left idle. */
export class ReportProcess {
  readonly #host: JobHost;
  #jobs = 0;
  #timer?: NodeJS.Timeout;

  constructor(log: Log) {
    this.#host = new JobHost(utilityProcessNamed('Ovenbird reports', log));
    app.on('will-quit', () => this.#host.end());
  }

  async run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    clearTimeout(this.#timer);
    this.#jobs++;
    try {
      return await this.#host.run(name, input, { quietSeconds: QUIET_SECONDS });
    } finally {
      if (--this.#jobs === 0) this.#timer = setTimeout(() => this.#host.end(), IDLE_MS);
    }
  }
}
