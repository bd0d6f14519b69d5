/** Decides what a panel shows, and where in its plane each value lies. */
import { toneSignal } from '@fractal-fft/analysis';
import { extentOf, isMostlyGaps, quantityLabels, quantityOf, type Quantity, type Span } from '@fractal-fft/plot/parts';
import { frequencyUnit, isSeconds, withUnit } from '../model/units.ts';
import { shownAxes, type Axis, type PanelId, type SpectrumAxis, type ViewSettings } from '../model/view.ts';
import { coordinate, tabulate, type CoordinateKind, type Frame } from './coordinates.ts';
import { lastResultsByOwner, resultsByOwner } from './memo.ts';
import { project, type Projection } from './projection.ts';
import { spacingOf } from './raster.ts';
import type { Results } from './session.ts';
import { difference, distances } from './values.ts';

export interface Scene extends Projection {
  readonly kind: 'graph' | 'cloud';
  readonly x: Axis;
  readonly y: Axis;
  /** As (re, im). */
  valueAt(index: number): Float64Array;
  readonly quantity: Quantity;
  readonly shown: Float64Array;
  /** What decides between a cloud's points that fall on one pixel. Absent if none matters more than another. */
  readonly priorities?: Float64Array;
  /** Between neighbours in a cloud. */
  readonly spacing: number;
  readonly isGrey?: boolean;
  /** Absent if nothing is dimmed. */
  readonly mask?: Uint8Array;
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

const derived = resultsByOwner<Float64Array>();
const spacings = resultsByOwner<number>();
const lastBasis = lastResultsByOwner<Float64Array>();
const lastProjection = lastResultsByOwner<Projection>();
const extents = resultsByOwner<Span>();

/** Panels share their positions, and every pan and zoom asks again. */
export const knownExtent = (values: Float64Array): Span => extents(values, '', () => extentOf(values));

const knownQuantity = (values: Float64Array, quantity: Quantity): Float64Array =>
  derived(values, quantity, () => quantityOf(values, quantity));

function suitedAxis(frame: Frame): SpectrumAxis {
  if (frame.view.physical || frame.plan.system.ambientDimension > 1) return 'frequency';
  return isMostlyGaps(coordinate(frame, 'frequency', 0)) ? 'index' : 'frequency';
}

function axisOf({ view: { physical }, unit }: Frame, kind: CoordinateKind, axis: number, dimension: number): Axis {
  const number = dimension === 1 ? '' : String(axis + 1).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
  const frequency = physical ? withUnit(`f${number}`, frequencyUnit(unit)) : `t${number}`;
  const label = {
    point: physical ? withUnit(isSeconds(unit) ? `Time${number}` : `r${number}`, unit) : `x${number}`,
    index: 'Index',
    frequency,
    log: frequency,
    rescaled: dimension === 1 ? 'B⁻ᴺt' : `(B⁻ᴺt)${number}`,
  }[kind];
  return { label, isLog: kind === 'log', isWhole: kind === 'index' || (kind === 'frequency' && !physical) };
}

function basisOf({ plan, strongest }: Results, { chosen }: ViewSettings): Float64Array {
  const index = chosen !== null && chosen < plan.frequencyCount ? chosen : strongest[0].index;
  return lastBasis(plan, '')([index], () => toneSignal(plan, plan.exactFrequency(index)));
}

const pairAt = (values: Float64Array, index: number): Float64Array => values.slice(2 * index, 2 * index + 2);

/** A panel's values. The error's are only ever shown as magnitudes, so they are not stored. */
function contentOf(
  results: Results,
  panel: PanelId,
  view: ViewSettings,
): { valueAt: Scene['valueAt']; show(quantity: Quantity): Float64Array } | undefined {
  const { signal, reconstruction } = results;
  if (panel === 'error')
    return (
      reconstruction && {
        valueAt: (index) => difference(pairAt(reconstruction, index), pairAt(signal, index)),
        show: () => derived(reconstruction, 'error', () => distances(reconstruction, signal)),
      }
    );
  const values = panel === 'basis' ? basisOf(results, view) : results[panel];
  return values && { valueAt: (index) => pairAt(values, index), show: (quantity) => knownQuantity(values, quantity) };
}

function quantityFor(results: Results, panel: PanelId, view: ViewSettings, isGraph: boolean): Quantity {
  if (panel === 'spectrum') return view.spectrumQuantity ?? (isGraph ? 'magnitude' : 'decibels');
  if (panel === 'error') return 'magnitude';
  // A basis function has magnitude 1 everywhere.
  if (panel === 'basis')
    return view.signalQuantity === 'phase' || view.signalQuantity === 'imaginary' ? view.signalQuantity : 'real';
  if (view.signalQuantity || results.isReal) return view.signalQuantity ?? 'real';
  const [low, high] = knownExtent(knownQuantity(results.signal, 'magnitude'));
  return high - low < 1e-9 * high ? 'real' : 'magnitude';
}

export function sceneOf(results: Results, panel: PanelId, view: ViewSettings): Scene | undefined {
  const content = contentOf(results, panel, view);
  if (!content) return undefined;
  const { plan, frame, loaded } = results;
  const dimension = plan.system.ambientDimension;
  const kind = panel === 'spectrum' ? (view.spectrumAxis ?? suitedAxis(frame)) : 'point';
  const isGraph = dimension === 1 || kind === 'index';
  const quantity = quantityFor(results, panel, view, isGraph);
  const shown = content.show(quantity);
  const peaks = (): Float64Array | undefined =>
    panel === 'basis' ? undefined : quantity === 'decibels' ? shown : content.show('magnitude');
  const common = {
    valueAt: content.valueAt,
    quantity,
    shown,
    mask: panel === 'spectrum' && results.mask.includes(0) ? results.mask : undefined,
  };
  if (isGraph)
    return {
      ...common,
      kind: 'graph',
      spacing: 0,
      xs: coordinate(frame, kind, 0),
      ys: shown,
      x: axisOf(frame, kind, 0, 1),
      y: { label: quantityLabels[quantity] },
    };

  const chosenAxes = shownAxes(view, dimension);
  const [axes, columns] = [
    chosenAxes.map((axis) => axisOf(frame, kind, axis, dimension)),
    chosenAxes.map((axis) => coordinate(frame, kind, axis)),
  ];
  const spacing = spacings(frame, `${kind} ${chosenAxes.join()}`, () => spacingOf(columns));
  const cloud = { ...common, spacing, kind: 'cloud', x: axes[0], y: axes[1] } as const;
  if (dimension === 2 && loaded.medium === 'image' && view.picture) {
    const isGrey = (panel === 'signal' || panel === 'reconstruction') && quantity !== 'phase';
    return {
      ...cloud,
      xs: columns[0],
      ys: derived(columns[1], 'reversed', () => tabulate(shown.length, (index) => -columns[1][index])),
      y: { ...axes[1], isReversed: true },
      isGrey,
      // If the brightest won, a picture's thin dark lines would vanish.
      priorities: isGrey ? undefined : peaks(),
    };
  }
  if (columns.length === 2) return { ...cloud, xs: columns[0], ys: columns[1], priorities: peaks() };
  const projection = lastProjection(frame, kind)([...columns, view.orbit.turn, view.orbit.tilt], () =>
    project(columns, axes, view.orbit, { extents: columns.map(knownExtent), withNearness: kind === 'point' }),
  );
  // A solid hides what is behind it, but a spectrum's peaks and an error's show through.
  return panel === 'spectrum' || panel === 'error'
    ? { ...cloud, ...projection, nearness: undefined, priorities: peaks() }
    : { ...cloud, ...projection, priorities: projection.nearness };
}
