/**
 * Remembers one result for each key, for as long as the key lives and its inputs stay the very same. The workspace is
 * immutable and shares what does not change, so a change works out again only what it touches.
 */
export function remembered<Key extends object, Result>(): (
  key: Key,
  inputs: readonly unknown[],
  make: () => Result,
) => Result {
  const known = new WeakMap<Key, { inputs: readonly unknown[]; result: Result }>();
  return (key, inputs, make) => {
    const last = known.get(key);
    if (last?.inputs.length === inputs.length && last.inputs.every((input, at) => input === inputs[at]))
      return last.result;
    const result = make();
    known.set(key, { inputs, result });
    return result;
  };
}
