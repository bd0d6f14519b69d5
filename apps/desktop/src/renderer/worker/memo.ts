/** Keeps the last result, for as long as its inputs stay identical. */
export function lastResult<Result>(): (inputs: readonly unknown[], make: () => Result) => Result {
  let last: { inputs: readonly unknown[]; result: Result } | undefined;
  return (inputs, make) => {
    if (!last?.inputs.every((input, index) => input === inputs[index])) last = { inputs, result: make() };
    return (last as { result: Result }).result;
  };
}

/** Keeps results by name for as long as their owner lives. */
export function resultsByOwner<Result>(): (owner: object, name: string, make: () => Result) => Result {
  const owners = new WeakMap<object, Map<string, Result>>();
  return (owner, name, make) => {
    const known = owners.get(owner) ?? new Map<string, Result>();
    owners.set(owner, known);
    if (!known.has(name)) known.set(name, make());
    return known.get(name) as Result;
  };
}
