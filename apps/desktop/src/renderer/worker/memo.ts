interface Known<Result> {
  readonly inputs: readonly unknown[];
  readonly result: Result;
}

const isFor = (known: Known<unknown> | undefined, inputs: readonly unknown[]): boolean =>
  known?.inputs.every((input, index) => input === inputs[index]) ?? false;

/** Keeps the last result, for as long as its inputs stay identical. */
export function lastResult<Result>(): (inputs: readonly unknown[], make: () => Result) => Result {
  let last: Known<Result> | undefined;
  return (inputs, make) => {
    if (!last || !isFor(last, inputs)) last = { inputs, result: make() };
    return last.result;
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

/** A `lastResult` for each name, for as long as its owner lives. */
export function lastResultsByOwner<Result>(): (owner: object, name: string) => ReturnType<typeof lastResult<Result>> {
  const known = resultsByOwner<ReturnType<typeof lastResult<Result>>>();
  return (owner, name) => known(owner, name, lastResult<Result>);
}

interface Stages {
  /** A stage's result, which is made only if it is not known for these inputs. A failure is not remembered. */
  run<Result>(name: string, inputs: readonly unknown[], make: () => Result | Promise<Result>): Promise<Result>;
  /** Keeps the latest results through later runs that are never finished. */
  keep(): void;
}

/** Remembers each stage of a computation twice: as it last ran, and as it was when the whole last finished. */
export function createStages(): Stages {
  const latest = new Map<string, Known<unknown>>();
  let kept = new Map(latest);
  return {
    async run<Result>(name: string, inputs: readonly unknown[], make: () => Result | Promise<Result>) {
      const known = [latest.get(name), kept.get(name)].find((entry) => isFor(entry, inputs));
      latest.delete(name);
      const entry = known ?? { inputs, result: await make() };
      latest.set(name, entry);
      return entry.result as Result;
    },
    keep: () => void (kept = new Map(latest)),
  };
}
