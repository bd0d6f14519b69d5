/** Node and browsers both have it, but the types of neither are loaded here. */
declare const performance: { now(): number };

export function timed<Result>(work: () => Result): [result: Result, milliseconds: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}
