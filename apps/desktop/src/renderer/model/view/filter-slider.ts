import type { Summary } from '../../worker/transform/session.ts';

export type AmountKind = 'largest' | 'levels' | 'radius';

export const SLIDER_STEPS = 240;

export interface Slider {
  amountAt(position: number): number;
  positionOf(amount: number): number;
  /** The amount after a move to a position. It always changes, so that an arrow key cannot stick where amounts are few. */
  amountAfter(amount: number, position: number): number;
}

const PHYSICAL_DECADES = 4;

/** A physical radius has no natural step: all of a picture's lie below 1. */
function physicalSlider(largestRadius: number): Slider {
  // Rounding must not leave the last position short of the largest radius.
  const most = 1.01 * largestRadius || 1;
  const amountAt = (position: number): number =>
    Number((most * 10 ** (PHYSICAL_DECADES * (position / SLIDER_STEPS - 1))).toPrecision(3));
  return {
    amountAt,
    positionOf: (amount) => Math.max(0, SLIDER_STEPS * (1 + Math.log10(amount / most) / PHYSICAL_DECADES)),
    amountAfter: (_, position) => amountAt(position),
  };
}

/** Counts and radii span many decades, so their slider is logarithmic. */
export function sliderFor(
  kind: AmountKind,
  {
    frequencyCount,
    depth,
    largestRadius,
    terms,
  }: Pick<Summary, 'frequencyCount' | 'depth' | 'largestRadius' | 'terms'>,
): Slider {
  if (kind === 'radius' && terms.physical) return physicalSlider(largestRadius);
  const most = Math.max(
    1,
    { largest: frequencyCount, levels: depth, radius: Math.ceil(Math.min(largestRadius, 1e300)) }[kind],
  );
  const isLinear = kind === 'levels';
  const amountAt = (position: number): number =>
    position >= SLIDER_STEPS
      ? most
      : Math.round(
          isLinear ? (most * position) / SLIDER_STEPS : Math.expm1((Math.log1p(most) * position) / SLIDER_STEPS),
        );
  const positionOf = (amount: number): number =>
    SLIDER_STEPS * (isLinear ? amount / most : Math.log1p(amount) / Math.log1p(most));
  return {
    amountAt,
    positionOf,
    amountAfter(amount, position) {
      const moved = position - Math.round(positionOf(amount));
      return amountAt(position) === amount && Math.abs(moved) === 1 ? amount + moved : amountAt(position);
    },
  };
}
