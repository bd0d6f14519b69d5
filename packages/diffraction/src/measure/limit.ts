/** How many levels stand for the limit measure. */
import { FractalFftError } from '@fractal-fft/core';
import { compose, extremeTerms, physicalMatrix, sum, type RationalMatrix } from '@fractal-fft/core/internal';
import { expansionOf, geometryOf } from '../points/point-set.ts';
import type { MeasureSetting } from './options.ts';

/** The most levels of a limit, and the most bits in the denominator of their terms. */
const MOST_LEVELS = 2 ** 13;
const MOST_BITS = 2 ** 16;
/** The levels left out turn no phase by more than 2 to this power. */
const LOG_NEGLIGIBLE_TURNS = -57;

function log2(value: bigint): number {
  const digits = value.toString(16);
  return Math.log2(parseInt(digits.slice(0, 12), 16)) + 4 * Math.max(0, digits.length - 12);
}

/** log₂ of the largest sum of magnitudes in a row. */
function logNorm({ numerators, denominator }: RationalMatrix): number {
  const rowSums = numerators.map((row) => row.reduce((total, entry) => total + (entry < 0n ? -entry : entry), 0n));
  return Math.max(...rowSums.map(log2)) - log2(denominator);
}

/** The depth past which the product is 1 to rounding, at frequencies with no coordinate above `reach`. */
export function limitDepth({ fractal, view }: MeasureSetting, reach: number): number {
  const period = fractal.levels.length;
  const shrink = (fractal.exactLevels ?? [])
    .map(({ linear, denominator }): RationalMatrix => ({ numerators: linear, denominator }))
    .reduce(compose);
  const mostPeriods = Math.min(MOST_LEVELS / period, MOST_BITS / log2(shrink.denominator));

  // With Q the period's contraction and ‖Qᵐ‖ ≤ ½, the sum of all ‖Qʲ‖ is at most 2·Π (1 + ‖Q^(2ⁱ)‖) over 2ⁱ < m.
  let logSeries = 1;
  for (let [power, periods] = [shrink, 1]; logNorm(power) > -1; power = compose(power, power)) {
    logSeries += 1 + Math.max(0, logNorm(power));
    if ((periods *= 2) <= mostPeriods) continue;
    throw new FractalFftError(
      'INVALID_OPTION',
      `The levels do not contract in every direction, even after ${(periods / 2) * period} of them, so there is no limit measure to compute. Give a depth.`,
    );
  }
  const { terms, denominator } = expansionOf(fractal, period, 'obverse');
  const logTerm = Math.max(...terms.map((place) => logNorm({ numerators: extremeTerms(place), denominator })));
  const stretch = view.physical
    ? sum(physicalMatrix(geometryOf(fractal, 0), view).flat().map(Math.abs))
    : fractal.ambientDimension;
  const logTurns = Math.log2(reach) + Math.log2(stretch) + Math.log2(period) + logTerm + logSeries;

  for (let [power, periods] = [shrink, 1]; periods <= mostPeriods; power = compose(power, shrink), periods++)
    if (logTurns + logNorm(power) <= LOG_NEGLIGIBLE_TURNS) return periods * period;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `The levels contract so slowly that the limit at frequency ${reach} needs over ${Math.floor(mostPeriods) * period} of them. Give a depth, or lower frequencies.`,
  );
}
