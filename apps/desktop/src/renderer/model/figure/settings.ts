/** The choices that turn a plot into a figure for print. */
import { UNSIGNED_DECIMAL } from '@fractal-fft/core/internal';
import { colourBarOf, layOutFigure, unitMmFor, type Panel, type Sheet } from '@fractal-fft/plot';
import type { ColourMap } from '@fractal-fft/plot/parts';
import { formatCount, formatNumber, messageOf } from '../messages.ts';

export const FIGURE_FORMATS = ['svg', 'pdf', 'png'] as const;

/** What the export of figures remembers. It is saved with a project. */
export interface FigureSettings {
  readonly format: (typeof FIGURE_FORMATS)[number];
  readonly widthMm: number;
  readonly heightMm: number;
  readonly textPoints: number;
  /** Of a PNG. */
  readonly dotsPerInch: number;
  /** Null picks what suits the values. */
  readonly colourMap: ColourMap | null;
}

export const defaultFigureSettings: FigureSettings = {
  format: 'pdf',
  widthMm: 85,
  heightMm: 70,
  textPoints: 8,
  dotsPerInch: 600,
  colourMap: null,
};

/** The size of a bitmap, and its pixels to each of a screen's that shows text at the figure's size. */
export interface BitmapSize {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** A plot on the screen, offered for export. */
export interface FigureSource {
  /** Of the file, without its extension. */
  readonly name: string;
  /** What the screen shows now. Dense data come as a bitmap that fits within so many pixels. */
  describe(pixels: BitmapSize): Promise<readonly Panel[]>;
}

export type LabelName = 'title' | 'note' | 'xLabel' | 'yLabel' | 'zLabel' | 'colourLabel';

/** What the user has typed for one panel. It belongs to these data, and is not remembered. */
export interface PanelEdits {
  readonly labels?: Partial<Record<LabelName, string>>;
  readonly low?: string;
  readonly high?: string;
}

export const MOST_LABEL_CHARACTERS = 300;
const MM_PER_INCH = 25.4;
const LIMITS = [
  ['widthMm', 'width', 20, 500, 'mm'],
  ['heightMm', 'height', 20, 500, 'mm'],
  ['textPoints', 'text size', 5, 24, 'pt'],
] as const;
const RESOLUTION = { least: 72, most: 2400 };
/** Every browser can make a canvas of this size. */
const PNG = { mostPixels: 50_000_000, mostSide: 16_384 };
/** The bitmap of dense data. The axes take about a fifth of each side, so in print it is finer still. */
const BITMAP = { dotsPerInch: 300, mostSide: 2400 };

export function pngSize({ widthMm, heightMm, dotsPerInch }: FigureSettings): [width: number, height: number] {
  return [Math.round((widthMm * dotsPerInch) / MM_PER_INCH), Math.round((heightMm * dotsPerInch) / MM_PER_INCH)];
}

/** What is wrong with some settings, if anything is. */
export function settingsProblem(settings: FigureSettings): string | undefined {
  for (const [key, name, least, most, unit] of LIMITS)
    if (!(settings[key] >= least && settings[key] <= most)) return `Give a ${name} from ${least} to ${most} ${unit}.`;
  if (settings.format !== 'png') return undefined;
  if (!(settings.dotsPerInch >= RESOLUTION.least && settings.dotsPerInch <= RESOLUTION.most))
    return `Give a resolution from ${RESOLUTION.least} to ${RESOLUTION.most} dpi.`;
  const [width, height] = pngSize(settings);
  if (width * height <= PNG.mostPixels && Math.max(width, height) <= PNG.mostSide) return undefined;
  return (
    `That is ${formatCount(width)} × ${formatCount(height)} pixels, and a PNG may have ${PNG.mostPixels / 1e6} million, ` +
    `with ${formatCount(PNG.mostSide)} on a side. Lower the resolution or the size, or choose SVG or PDF.`
  );
}

export function bitmapSize({ format, widthMm, heightMm, textPoints, dotsPerInch }: FigureSettings): BitmapSize {
  // In a coarse PNG, a finer bitmap would have its peaks smoothed away.
  const wanted = Math.min(BITMAP.dotsPerInch, format === 'png' ? dotsPerInch : Infinity) / MM_PER_INCH;
  const perMm = Math.min(wanted, BITMAP.mostSide / Math.max(widthMm, heightMm));
  return {
    width: Math.round(widthMm * perMm),
    height: Math.round(heightMm * perMm),
    pixelRatio: perMm * unitMmFor(textPoints),
  };
}

/** The labels that a panel has, as it came. */
export function labelsOf(panel: Panel): Partial<Record<LabelName, string>> {
  const { title, note = '', xLabel, yLabel } = panel;
  const zLabel = panel.kind === 'raster' ? panel.zLabel : undefined;
  return { title, note, xLabel, yLabel, zLabel, colourLabel: colourBarOf(panel)?.label };
}

function rangeEnd(typed: string = ''): number | undefined {
  const text = typed.trim().replaceAll('−', '-');
  if (text === '') return undefined;
  if (new RegExp(`^[+-]?${UNSIGNED_DECIMAL}$`, 'i').test(text) && Math.abs(Number(text)) <= 1e300) return Number(text);
  throw new Error(`The colour range cannot end at “${typed}”. Give a number such as −40 or 0.5, or leave it empty.`);
}

/** It throws if the colour range makes no sense. */
function editedPanel(panel: Panel, edits: PanelEdits, colourMap: ColourMap | null): Panel {
  const labelled = { ...panel, ...edits.labels, colourMap: colourMap ?? undefined };
  const bar = colourBarOf(panel);
  if (!bar || labelled.kind === 'chart') return labelled;
  const [low, high] = [rangeEnd(edits.low) ?? bar.low, rangeEnd(edits.high) ?? bar.high];
  if (!(high - low > 1e-14 * Math.abs(high) + 1e-300))
    throw new Error(
      `The colours would run from ${formatNumber(low)} to ${formatNumber(high)}. Make the first less than the second.`,
    );
  return { ...labelled, low, high };
}

/** The figure as it will be written, or what is wrong with it. `edits` are by the panel's place. */
export function composeFigure(
  panels: readonly Panel[],
  edits: Readonly<Record<number, PanelEdits>>,
  settings: FigureSettings,
): { readonly sheet?: Sheet; readonly problem?: string } {
  const problem = panels.length === 0 ? 'There is nothing to export in this panel yet.' : settingsProblem(settings);
  if (problem) return { problem };
  try {
    const sheet = layOutFigure(
      panels.map((panel, place) => editedPanel(panel, edits[place] ?? {}, settings.colourMap)),
      settings,
    );
    if (!sheet.isCramped) return { sheet };
    return {
      sheet,
      problem: 'The text leaves no room for the data. Make the figure larger, or the text smaller or shorter.',
    };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
