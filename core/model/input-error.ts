/** A fault that the user can mend. Its message names the value, the place and the remedy, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
