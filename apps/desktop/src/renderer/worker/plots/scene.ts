/** Decides what a panel shows, and where in its plane each value lies. */
import { toneReader } from '@fractal-fft/analysis';
import { levelsAt } from '@fractal-fft/core/internal';
import {
  axisName,
  isMostlyGaps,
  quantityLabels,
  unitWords,
  type TickRule,
  type Quantity,
} from '@fractal-fft/plot/parts';
import { frequencyUnit, withUnit } from '../../model/view/units.ts';
import { shownAxes, type PanelId, type SpectrumAxis, type ViewSettings } from '../../model/view/settings.ts';
import { columnsOf, type CoordinateKind, type Frame } from './coordinates.ts';
import { lastResultsByOwner, resultsByOwner } from '../memo.ts';
import { project, type Projection } from './projection.ts';
import { spacingOf } from './cover.ts';
import {
  arrayOf,
  differences,
  mapped,
  quantityColumn,
  spanOf,
  storedValues,
  type Column,
  type Values,
} from './columns.ts';
import type { Results } from '../transform/session.ts';

interface Axis extends TickRule {
  readonly label: string;
}

export interface Scene extends Projection {
  readonly kind: 'graph' | 'cloud';
  /** Two, or three for a view in space. */
  readonly axes: readonly Axis[];
  readonly values: Values;
  readonly quantity: Quantity;
  readonly shown: Column;
  /** What decides between a cloud's points that fall on one pixel. Absent if none matters more than another. */
  readonly priorities?: Column;
  /** Between neighbours in a cloud. */
  readonly spacing: number;
  readonly isGrey?: boolean;
  /** A graph of evenly spaced values, which a line may join. */
  readonly isGapless?: boolean;
  /** Absent if nothing is dimmed. */
  readonly mask?: Uint8Array;
}

const known = resultsByOwner<Values>();
const reversed = resultsByOwner<Column>();
const spacings = resultsByOwner<number>();
const lastBasis = lastResultsByOwner<Values>();
const lastProjection = lastResultsByOwner<Projection>();

function suitedAxis(frame: Frame): SpectrumAxis {
  if (frame.view.physical || frame.plan.system.ambientDimension > 1) return 'frequency';
  return isMostlyGaps(arrayOf(columnsOf(frame, 'frequency')[0])) ? 'index' : 'frequency';
}

/** Positions, like phases and exported coordinates, count from a table's first row, wherever its own axis begins. */
function positionName({ frame, loaded }: Results, number: string): string {
  const { isTime, length } = unitWords(frame.unit);
  const isShifted = !number && loaded.spacing && !loaded.medium && spanOf(columnsOf(frame, 'point')[0])[0] === 0;
  if (isShifted) return withUnit(isTime ? 'Time since the first sample' : 'r, from the first sample', length);
  return withUnit(isTime ? `Time${number}` : `r${number}`, length);
}

function axisOf(results: Results, kind: CoordinateKind, axis: number, dimension: number): Axis {
  const {
    view: { physical },
    unit,
  } = results.frame;
  const number = axisName('', axis, dimension);
  const frequency = physical ? withUnit(`f${number}`, frequencyUnit(unit)) : `t${number}`;
  const label = {
    point: physical ? positionName(results, number) : `x${number}`,
    index: 'Index',
    frequency,
    log: frequency,
    rescaled: dimension === 1 ? 'B⁻ᴺt' : `(B⁻ᴺt)${number}`,
  }[kind];
  return {
    label: kind === 'log' ? `${label} (log)` : label,
    isLog: kind === 'log',
    isWhole: kind === 'index' || (kind === 'frequency' && !physical),
  };
}

function valuesOf(results: Results, panel: PanelId, { chosen }: ViewSettings): Values | undefined {
  const { plan, strongest, signal } = results;
  if (panel === 'basis') {
    const index = chosen !== null && chosen < plan.frequencyCount ? chosen : strongest[0].index;
    return lastBasis(plan, '')([index], () => ({
      length: plan.size,
      read: toneReader(plan, plan.exactFrequency(index)),
    }));
  }
  const all = results[panel === 'error' ? 'reconstruction' : panel];
  return all && known(all, panel, () => (panel === 'error' ? differences(all, signal) : storedValues(all)));
}

function quantityFor(results: Results, panel: PanelId, view: ViewSettings, isGraph: boolean): Quantity {
  if (panel === 'spectrum') return view.spectrumQuantity ?? (isGraph ? 'magnitude' : 'decibels');
  if (panel === 'error') return 'magnitude';
  // A basis function has magnitude 1 everywhere.
  if (panel === 'basis')
    return view.signalQuantity === 'phase' || view.signalQuantity === 'imaginary' ? view.signalQuantity : 'real';
  if (view.signalQuantity || results.isReal) return view.signalQuantity ?? 'real';
  const [low, high] = spanOf(quantityColumn(valuesOf(results, 'signal', view) as Values, 'magnitude'));
  return high - low < 1e-9 * high ? 'real' : 'magnitude';
}

export function sceneOf(results: Results, panel: PanelId, view: ViewSettings): Scene | undefined {
  const values = valuesOf(results, panel, view);
  if (!values) return undefined;
  const { plan, frame, loaded } = results;
  const dimension = plan.system.ambientDimension;
  const kind = panel === 'spectrum' ? (view.spectrumAxis ?? suitedAxis(frame)) : 'point';
  const isGraph = dimension === 1 || kind === 'index';
  const quantity = quantityFor(results, panel, view, isGraph);
  const shown = quantityColumn(values, quantity);
  // A basis function has magnitude 1 everywhere, and so no peaks.
  const peaks = panel === 'basis' ? undefined : quantityColumn(values, 'magnitude');
  const common = {
    values,
    quantity,
    shown,
    mask: panel === 'spectrum' && results.mask.includes(0) ? results.mask : undefined,
  };
  const isData = panel === 'signal' || panel === 'reconstruction';
  const name = (isData && results.isReal && quantity === 'real' && loaded.column) || quantityLabels[quantity];
  if (isGraph)
    return {
      ...common,
      isGapless:
        dimension === 1 &&
        levelsAt(plan.system, plan.depth).every(({ matrix, digits }) => digits.length === Math.abs(matrix[0][0])),
      kind: 'graph',
      spacing: 0,
      xs: columnsOf(frame, kind)[0],
      ys: shown,
      axes: [axisOf(results, kind, 0, 1), { label: name }],
    };

  const chosenAxes = shownAxes(view, dimension);
  const [axes, columns] = [
    chosenAxes.map((axis) => axisOf(results, kind, axis, dimension)),
    chosenAxes.map((axis) => columnsOf(frame, kind)[axis]),
  ];
  // In the natural order, the digits that move a point or a frequency least change fastest.
  const areNeighboursNear = plan.order === 'natural' && chosenAxes.length === dimension;
  const spacing = spacings(frame, `${kind} ${chosenAxes.join()}`, () => spacingOf(columns, areNeighboursNear));
  const cloud = { ...common, spacing, kind: 'cloud', axes } as const;
  if (dimension === 2 && loaded.medium === 'image' && view.picture) {
    const isGrey = (panel === 'signal' || panel === 'reconstruction') && quantity !== 'phase';
    return {
      ...cloud,
      xs: columns[0],
      ys: reversed(columns[1], '', () => mapped(columns[1], (position) => -position)),
      axes: [axes[0], { ...axes[1], isReversed: true }],
      isGrey,
      // If the brightest won, a picture's thin dark lines would vanish.
      priorities: isGrey ? undefined : peaks,
    };
  }
  if (columns.length === 2) return { ...cloud, xs: columns[0], ys: columns[1], priorities: peaks };
  const projection = lastProjection(frame, kind)([...columns, view.orbit.turn, view.orbit.tilt], () =>
    project(columns, view.orbit, axes),
  );
  // A solid hides what is behind it, but a spectrum's peaks and an error's show through.
  return panel === 'spectrum' || panel === 'error'
    ? { ...cloud, ...projection, nearness: undefined, priorities: peaks }
    : { ...cloud, ...projection, priorities: projection.nearness };
}
