/** The words of the figures, for data that may have no unit. */
import { unitWords } from '@fractal-fft/plot/parts';

export { withUnit } from '@fractal-fft/plot/parts';

/** The unit of frequencies, given that of positions. */
export const frequencyUnit = (unit: string | undefined): string | undefined => unit && unitWords(unit).frequency;
