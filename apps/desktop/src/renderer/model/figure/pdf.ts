/** Writes a figure that is laid out as a PDF. This file and its libraries are loaded only when they are needed. */
import type { Sheet } from '@fractal-fft/plot';
import { bitmapPng, channelsOf, runsOf, type Shape, type Text } from '@fractal-fft/plot/parts';
import { create, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';

const POINTS_PER_MM = 72 / 25.4;
const MOST_NAMED = 5;
/** PDFKit would put their words in the wrong order. */
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Nko}]/u;

const textsIn = (shapes: readonly Shape[]): string[] =>
  shapes.flatMap((shape) => (shape.kind === 'text' ? runsOf(shape.text).map(({ text }) => text) : []));

/** Why a PDF cannot show a figure's text, if it cannot. */
export function pdfProblem({ shapes }: Sheet, fontFile: Uint8Array): string | undefined {
  const font = create(fontFile) as Font;
  const lacking = [...new Set(textsIn(shapes).join(''))].filter(
    (character) => RIGHT_TO_LEFT.test(character) || !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
  );
  if (lacking.length === 0) return undefined;
  const named = lacking.slice(0, MOST_NAMED).map((character) => `“${character}”`);
  return `A PDF cannot show ${named.join(', ')}${lacking.length > MOST_NAMED ? ' and more' : ''}. Change the text, or choose SVG or PNG.`;
}

function drawText(pdf: PDFKit.PDFDocument, { text, at, size, anchor, angle }: Text): void {
  const runs = runsOf(text).map((run) => ({ ...run, width: pdf.fontSize(size * run.scale).widthOfString(run.text) }));
  pdf
    .translate(...at)
    .rotate(angle)
    .fillColor('black');
  let x = -anchor * runs.reduce((total, { width }) => total + width, 0);
  for (const run of runs) {
    pdf.fontSize(size * run.scale).text(run.text, x, -run.rise * size, { lineBreak: false, baseline: 'alphabetic' });
    x += run.width;
  }
}

function drawShape(pdf: PDFKit.PDFDocument, shape: Shape): void {
  pdf.save();
  if (shape.kind === 'text') drawText(pdf, shape);
  else if (shape.kind === 'bitmap') {
    const { left, top, width, height } = shape.box;
    if (shape.opacity !== undefined) pdf.opacity(shape.opacity);
    pdf.image(bitmapPng(shape).buffer, left, top, { width, height });
  } else if (shape.kind === 'clipped') {
    pdf.rect(shape.box.left, shape.box.top, shape.box.width, shape.box.height).clip();
    for (const inner of shape.shapes) drawShape(pdf, inner);
  } else if (shape.data !== '') {
    const { data, lineWidth, colour = '#000000', opacity, dashes, isRound } = shape;
    const [red, green, blue] = channelsOf(colour);
    if (opacity !== undefined) pdf.opacity(opacity);
    if (dashes) pdf.dash(dashes[0], { space: dashes[1] });
    if (isRound) pdf.lineCap('round').lineJoin('round');
    // A PDF allows no change of colour between a path and its painting.
    if (lineWidth === undefined) pdf.fillColor([red, green, blue]).path(data).fill();
    else pdf.strokeColor([red, green, blue]).lineWidth(lineWidth).path(data).stroke();
  }
  pdf.restore();
}

/** One page of the figure's size, with the characters of a TrueType font that it uses. */
export async function sheetPdf(sheet: Sheet, fontFile: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const problem = pdfProblem(sheet, fontFile);
  if (problem) throw new Error(problem);
  const { title, width, height, unitMm = 1 / POINTS_PER_MM, shapes } = sheet;
  const scale = unitMm * POINTS_PER_MM;
  const pdf = new PDFDocument({
    size: [width * scale, height * scale],
    margin: 0,
    // No standard font is loaded. Version 1.4 is the first with transparency.
    font: '',
    pdfVersion: '1.4',
    info: { Title: title, Creator: 'Fractal FFT Workbench' },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on('data', (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  pdf.font(fontFile).scale(scale).fillColor('white').rect(0, 0, width, height).fill();
  for (const shape of shapes) drawShape(pdf, shape);
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
