import { sheetSvg, type Sheet } from '@fractal-fft/plot';
import { pngSize, type FigureSettings } from '../model/figure/settings.ts';
import { loadFigureFont } from './figure-font.ts';
import { sheetPng } from './sheet.ts';

/** Why a format cannot hold a figure, if it cannot. */
export async function formatProblem(sheet: Sheet, { format }: FigureSettings): Promise<string | undefined> {
  if (format !== 'pdf') return undefined;
  return (await import('../model/figure/pdf.ts')).pdfProblem(sheet, await loadFigureFont());
}

export async function figureFile(sheet: Sheet, settings: FigureSettings): Promise<Uint8Array> {
  if (settings.format === 'svg') return new TextEncoder().encode(sheetSvg(sheet));
  const font = await loadFigureFont();
  if (settings.format === 'png') return sheetPng(sheet, pngSize(settings), settings.dotsPerInch);
  return (await import('../model/figure/pdf.ts')).sheetPdf(sheet, font);
}
