import { strFromU8 } from 'fflate';
import { layOutFigure, type FigureSize, type Panel, type Sheet } from '../layout/figure.ts';
import { bitmapPng } from './png.ts';
import { round, TEXT_SIZE, type Box, type Shape, type Text } from '../layout/shapes.ts';
import { printable, runsOf } from '../layout/text.ts';

/** Node and browsers both have it, but the language's own types do not. */
declare function btoa(bytes: string): string;

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** The text is measured in the first, and fits in the others. */
const FONTS = "'DejaVu Sans', Verdana, Arial, sans-serif";
const ANCHORS = { 0: undefined, 0.5: 'middle', 1: 'end' };

const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** No attribute holds a user's text. */
function element(name: string, attributes: Attributes, contents?: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : ` ${key}="${typeof value === 'number' ? round(value) : value}"`,
  );
  return `<${name}${pairs.join('')}${contents === undefined ? '/>' : `>${contents}</${name}>`}`;
}

const placed = ({ left, top, width, height }: Box): Attributes => ({ x: left, y: top, width, height });

function textElement({ text, at: [x, y], size, anchor, angle }: Text): string {
  const spans = runsOf(text).map((run, place, runs) => {
    const drop = size * ((place > 0 ? runs[place - 1].rise : 0) - run.rise);
    if (drop === 0 && run.scale === 1) return escaped(run.text);
    return element('tspan', { dy: drop, 'font-size': size * run.scale }, escaped(run.text));
  });
  const transform = angle !== 0 && `rotate(${[angle, x, y].map(round).join(' ')})`;
  return element(
    'text',
    { x, y, 'font-size': size !== TEXT_SIZE && size, 'text-anchor': ANCHORS[anchor], transform },
    spans.join(''),
  );
}

function shapeElement(shape: Shape): string {
  if (shape.kind === 'text') return textElement(shape);
  if (shape.kind === 'bitmap')
    return element('image', {
      ...placed(shape.box),
      preserveAspectRatio: 'none',
      'image-rendering': shape.isCoarse && 'optimizeSpeed',
      opacity: shape.opacity,
      // Drawing programs that predate SVG 2 know no plain href.
      'xlink:href': `data:image/png;base64,${btoa(strFromU8(bitmapPng(shape), true))}`,
    });
  if (shape.kind === 'clipped') {
    // Figures in one page share their ids, so equal ids must mean equal boxes.
    const id = `clip_${Object.values(placed(shape.box)).map(Number).map(round).join('_')}`;
    const group = element('g', { 'clip-path': `url(#${id})` }, shape.shapes.map(shapeElement).join('\n'));
    return element('clipPath', { id }, element('rect', placed(shape.box))) + group;
  }
  const { data, lineWidth, colour = 'currentColor', opacity, dashes, isRound } = shape;
  if (lineWidth === undefined) return element('path', { d: data, fill: colour, opacity });
  return element('path', {
    d: data,
    fill: 'none',
    stroke: colour,
    'stroke-width': lineWidth,
    'stroke-opacity': opacity,
    'stroke-dasharray': dashes?.join(' '),
    'stroke-linecap': isRound && 'round',
    'stroke-linejoin': isRound && 'round',
  });
}

/** An SVG document, black on white. With `inheritColours` it has no background, and takes a page's text colour. */
export function sheetSvg({ title, width, height, unitMm, shapes }: Sheet, inheritColours: boolean = false): string {
  const outer = (length: number): string => (unitMm ? `${round(length * unitMm)}mm` : String(round(length)));
  const contents = [
    ...(title ? [element('title', {}, escaped(title))] : []),
    ...(inheritColours ? [] : [element('rect', { width: '100%', height: '100%', fill: '#fff' })]),
    ...shapes.map(shapeElement),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    width: outer(width),
    height: outer(height),
    'font-family': FONTS,
    'font-size': TEXT_SIZE,
    fill: 'currentColor',
    color: !inheritColours && '#000',
  };
  return `${element('svg', attributes, `\n${contents.join('\n')}\n`)}\n`;
}

/**
 * Panels as an SVG document. Without a size, they stand side by side.
 *
 * @example
 * figureSvg([{ kind: 'chart', title: 'Squares', xLabel: 'n', yLabel: 'n²', series: [{ x: [1, 2, 3], y: [1, 4, 9] }] }]);
 */
export function figureSvg(
  panels: readonly Panel[],
  { size, inheritColours }: { readonly size?: FigureSize; readonly inheritColours?: boolean } = {},
): string {
  return sheetSvg(layOutFigure(panels, size), inheritColours);
}
