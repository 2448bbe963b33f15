import type { z } from 'zod';

/** One kind of request from the renderer: the schema that the main process checks it against, and its reply's type. */
export interface RequestSpec<Input, Output> {
  readonly schema: z.ZodType<Input>;
  /** Never set: it carries the type alone. */
  readonly output?: Output;
}

/** `request(schema).replies<Output>()` */
export function request<Input>(schema: z.ZodType<Input>): { replies<Output = void>(): RequestSpec<Input, Output> } {
  return { replies: () => ({ schema }) };
}

/** A thrown error loses all but its message between processes, so failure travels as data. */
export type Reply<Output> =
  | { readonly ok: true; readonly value: Output }
  | {
      readonly ok: false;
      /** `input`: the user can mend it. `storage`: the disk refused. `internal`: a defect, which the log describes. */
      readonly kind: 'input' | 'storage' | 'internal';
      readonly message: string;
    };
