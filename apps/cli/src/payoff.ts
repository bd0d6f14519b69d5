/** When the native engine finishes a command sooner than WebAssembly, all its start-up counted. */
import { countAt, isLong, levelsAt } from '@fractal-fft/core/internal';
import type { Work } from '@fractal-fft/job';

/** In milliseconds. They lean towards WebAssembly, so that a doubtful case stays as it is. */
const COSTS = { loading: 60, compiling: 430, savedByValueAndBit: 3e-7, savedByFreshValue: 6e-6 };
/** Past this many digits, a level's kernel grows, and takes longer to compile. */
const PLAIN_DIGIT_COUNT = 8;

export const sizeOf = ({ system, depth }: Pick<Work, 'system' | 'depth'>): number =>
  Math.max(countAt(system, depth), countAt(system, depth, 'frequencies'));

/** `threads` is how many WebAssembly would use. */
export function nativePays(work: Work, threads: number): 'always' | 'if compiled' | 'never' {
  const { system, depth, directions, batch, calls } = work;
  const size = sizeOf(work);
  const computing = directions.length * calls * batch * size * Math.log2(size) * COSTS.savedByValueAndBit;
  // Its work area lies on huge pages, which are far quicker to touch for the first time.
  const saved = computing / threads + size * COSTS.savedByFreshValue - COSTS.loading;
  if (saved <= 0) return 'never';
  const widest = Math.max(
    ...levelsAt(system, depth).flatMap((level) =>
      isLong(level) ? PLAIN_DIGIT_COUNT : [level.digitCount, level.frequencyDigitCount],
    ),
  );
  const compiling = directions.length * COSTS.compiling * Math.max(1, widest / PLAIN_DIGIT_COUNT) ** 2;
  // An analysis is usually run again, deeper or with a plot, so two runs share the cost.
  return saved * (calls > 1 ? 2 : 1) > compiling ? 'always' : 'if compiled';
}
