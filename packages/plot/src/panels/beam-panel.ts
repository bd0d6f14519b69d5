import type { Chart, Mark } from '../layout/chart.ts';
import { shortNumber } from '../scales/axis.ts';

/** The figures of a beam, and its cuts in decibels. Angles are in degrees. */
export interface BeamValues {
  readonly title: string;
  readonly theta: number;
  readonly directivityDb: number;
  readonly beamwidth: number | null;
  readonly sideLobeDb: number | null;
  readonly sideLobeTheta: number | null;
  readonly sideLobePhi: number | null;
  /** The first holds the beam, and the last the side lobe. */
  readonly cuts: readonly { readonly phi: number; readonly theta: Float64Array; readonly decibels: Float64Array }[];
}

const HIGHEST_FLOOR = -40;
const fixed = (figure: number): string => shortNumber(Number(figure.toFixed(2)), 0.01);

/** A polar plot that marks the beam and the highest side lobe. */
export function beamPanel({
  title,
  theta,
  directivityDb,
  beamwidth,
  sideLobeDb,
  sideLobeTheta,
  sideLobePhi,
  cuts,
}: BeamValues): Chart {
  const marks: Mark[] = [{ x: theta, y: 0, text: `Beam at ${fixed(theta)}°` }];
  if (sideLobeDb !== null) {
    const side = Math.sign(Math.cos((((sideLobePhi ?? 0) - cuts[cuts.length - 1].phi) * Math.PI) / 180));
    marks.push({ x: side * (sideLobeTheta ?? 0), y: sideLobeDb, text: `Side lobe, ${fixed(sideLobeDb)} dB` });
  }
  const tens = (sideLobeDb ?? 0) / 10;
  return {
    kind: 'chart',
    title,
    note: `Directivity ${fixed(directivityDb)} dBi${beamwidth === null ? '' : `, beamwidth ${Number(beamwidth.toPrecision(3))}°`}.`,
    xLabel: 'θ',
    yLabel: 'Power (dB)',
    y: [Math.min(HIGHEST_FLOOR, 10 * Math.floor(tens) - 10), 10 * Math.ceil(Math.max(0, tens - 0.01))],
    polar: { marks },
    series: cuts.map(({ phi, theta: x, decibels: y }, at) => ({
      name: `φ = ${fixed(phi)}°${at > 0 ? ', through the side lobe' : ''}`,
      x,
      y,
      style: 'curve',
    })),
  };
}
