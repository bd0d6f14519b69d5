/** Decides what a panel shows, and where in its plane each value lies. */
import { toneSignal } from '@fractal-fft/analysis';
import {
  extentOf,
  isMostlyGaps,
  naturalQuantity,
  quantityLabels,
  quantityOf,
  type Quantity,
} from '@fractal-fft/plot/parts';
import { frequencyUnit, isSeconds, withUnit } from '../model/units.ts';
import { shownAxes, type Axis, type PanelId, type SpectrumAxis, type ViewSettings } from '../model/view.ts';
import { coordinate, type CoordinateKind, type Frame } from './coordinates.ts';
import { lastResult, resultsByOwner } from './memo.ts';
import { project, type Projection } from './projection.ts';
import { spacingOf } from './raster.ts';
import type { Results } from './session.ts';

export interface Scene extends Projection {
  readonly kind: 'graph' | 'cloud';
  readonly x: Axis;
  readonly y: Axis;
  readonly values: Float64Array;
  readonly quantity: Quantity;
  readonly shown: Float64Array;
  /** What decides between points that fall on one pixel. */
  readonly priorities: Float64Array;
  /** Between neighbours in a cloud. */
  readonly spacing: number;
  readonly isGrey?: boolean;
  /** Absent if nothing is dimmed. */
  readonly mask?: Uint8Array;
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

const derived = resultsByOwner<Float64Array>();
const suitedQuantity = resultsByOwner<Quantity>();
const spacings = resultsByOwner<number>();
const lastBasis = lastResult<Float64Array>();
const lastProjections = new Map<string, ReturnType<typeof lastResult<Projection>>>();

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

function valuesOf(results: Results, panel: PanelId, { chosen }: ViewSettings): Float64Array | undefined {
  if (panel !== 'basis') return results[panel];
  const { plan, strongest } = results;
  const index = chosen !== null && chosen < plan.frequencyCount ? chosen : strongest[0].index;
  return lastBasis([plan, index], () => toneSignal(plan, plan.exactFrequency(index)));
}

function quantityFor(results: Results, panel: PanelId, view: ViewSettings, isGraph: boolean): Quantity {
  if (panel === 'spectrum') return view.spectrumQuantity ?? (isGraph ? 'magnitude' : 'decibels');
  if (panel === 'error') return 'magnitude';
  // A basis function has magnitude 1 everywhere.
  if (panel === 'basis')
    return view.signalQuantity === 'phase' || view.signalQuantity === 'imaginary' ? view.signalQuantity : 'real';
  return (
    view.signalQuantity ??
    suitedQuantity(results.signal, '', () => {
      const natural = naturalQuantity(results.signal);
      const [low, high] = extentOf(quantityOf(results.signal, natural));
      return high - low < 1e-9 * high ? 'real' : natural;
    })
  );
}

export function sceneOf(results: Results, panel: PanelId, view: ViewSettings): Scene | undefined {
  const values = valuesOf(results, panel, view);
  if (!values) return undefined;
  const { plan, frame, loaded } = results;
  const dimension = plan.system.ambientDimension;
  const kind = panel === 'spectrum' ? (view.spectrumAxis ?? suitedAxis(frame)) : 'point';
  const isGraph = dimension === 1 || kind === 'index';
  const quantity = quantityFor(results, panel, view, isGraph);
  const [shown, priorities] = [quantity, 'magnitude' as const].map((wanted) =>
    derived(values, wanted, () => quantityOf(values, wanted)),
  );
  const common = {
    values,
    quantity,
    shown,
    priorities,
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
      ys: derived(columns[1], 'reversed', () => columns[1].map((position) => -position)),
      y: { ...axes[1], isReversed: true },
      isGrey,
      // If the brightest won, a picture's thin dark lines would vanish.
      priorities: isGrey ? derived(columns[0], 'equal', () => new Float64Array(shown.length)) : priorities,
    };
  }
  if (columns.length === 2) return { ...cloud, xs: columns[0], ys: columns[1] };
  const lastProjection = lastProjections.get(kind) ?? lastResult<Projection>();
  lastProjections.set(kind, lastProjection);
  const projection = lastProjection([...columns, view.orbit.turn, view.orbit.tilt], () =>
    project(columns, axes, view.orbit),
  );
  // A solid hides what is behind it, but a spectrum's peaks and an error's show through.
  const isSolid = panel !== 'spectrum' && panel !== 'error';
  return { ...cloud, ...projection, priorities: (isSolid && projection.nearness) || priorities };
}
