import type { z } from 'zod';
import {
  REQUESTS,
  type InputOf,
  type OutputOf,
  type Pushes,
  type PushName,
  type RequestName,
} from '../../core/contract/index.js';
import type { Reply } from '../../core/contract/request.js';
import { InputError } from '../../core/model/input-error.js';
import { validate } from '../../core/model/validate.js';
import { StorageError } from '../store/storage-error.js';
import { JobLostError } from './job-host.js';

/** `Handlers<keyof typeof planningRequests>` is one part's; the composition root must bring them all. */
export type Handlers<Names extends RequestName = RequestName> = {
  readonly [Name in Names]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>>;
};

/** Sends a message to the window, if there is one. */
export type Push = <Name extends PushName>(name: Name, message: Pushes[Name]) => void;

type Failure = Extract<Reply<never>, { ok: false }>;

const DEFECT = 'Ovenbird could not do that, through a fault of its own. Help > Show Log has the details.';

/** What the operator is told of an error. */
export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { ok: false, kind: 'input', message: error.message };
  if (error instanceof StorageError) return { ok: false, kind: 'storage', message: error.message };
  return { ok: false, kind: 'internal', message: error instanceof JobLostError ? error.message : DEFECT };
}

/** Checks a request against the contract, and then runs its handler. */
export async function dispatch(handlers: Handlers, name: unknown, input: unknown): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(REQUESTS, name)) {
    throw new InputError(`There is no request "${String(name).slice(0, 60)}".`);
  }
  const schema: z.ZodType = REQUESTS[name as RequestName].schema;
  return handlers[name as RequestName](validate(schema, input, 'That cannot be done') as never);
}
