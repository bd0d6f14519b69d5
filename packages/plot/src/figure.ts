import { drawChart, type Chart } from './svg-chart.ts';
import { drawCloud, type Cloud } from './svg-cloud.ts';
import { escapeText, PANEL } from './svg-frame.ts';
import { drawRaster, type Raster } from './svg-raster.ts';

/** One plot of a figure. */
export type Panel = Chart | Cloud | Raster;

function drawPanel(panel: Panel): { svg: string; height: number } {
  if (panel.kind === 'chart') return drawChart(panel);
  return panel.kind === 'cloud' ? drawCloud(panel) : drawRaster(panel);
}

/**
 * Panels side by side, as an SVG document. With `inheritColours` it has no background, and takes a page's text colour.
 *
 * @example
 * figureSvg([{ kind: 'chart', title: 'Squares', xLabel: 'n', yLabel: 'n²', series: [{ x: [1, 2, 3], y: [1, 4, 9] }] }]);
 */
export function figureSvg(
  panels: readonly Panel[],
  { inheritColours = false }: { readonly inheritColours?: boolean } = {},
): string {
  const drawn = panels.map(drawPanel);
  const [width, height] = [panels.length * PANEL.width, Math.max(...drawn.map((panel) => panel.height))];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" ` +
      `font-family="Inter, system-ui, sans-serif" font-size="12" fill="currentColor"${inheritColours ? '' : ' color="#1c2330"'}>`,
    `<title>${escapeText(panels.map(({ title }) => title).join('; '))}</title>`,
    ...(inheritColours ? [] : ['<rect width="100%" height="100%" fill="#fff"/>']),
    ...drawn.map(({ svg }, index) => `<g transform="translate(${index * PANEL.width})">\n${svg}\n</g>`),
    '</svg>\n',
  ].join('\n');
}
