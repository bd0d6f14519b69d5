/** A half circle: x is the angle from the upright in degrees, and y the radius. */
import type { Plot } from './arrange.ts';
import { entriesOf, type Chart, type Mark } from './chart.ts';
import { legendOf } from './legend.ts';
import { createOutline } from '../sampling/thinning.ts';
import { shortNumber, ticksFor } from '../scales/axis.ts';
import {
  bottomOf,
  labelBeside,
  LINE,
  lineThrough,
  moveTo,
  RULE_WIDTH,
  segment,
  text,
  TEXT_SIZE,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';

const SPOKES = [-90, -60, -30, 0, 30, 60, 90];
const DEGREES = Array.from({ length: 181 }, (_, step) => step - 90);
const RIM_GAP = 6;

export function polarPlot(chart: Chart, marks: readonly Mark[]): Plot {
  const { y: [centre, rim] = [0, 1], series } = chart;
  const entries = entriesOf(chart);
  const rings = ticksFor([centre, rim], 4)
    .map(({ value }) => value)
    .filter((value) => value > centre);
  const placeIn =
    (area: Box) =>
    (angle: number, radius: number, beyond: number = 0): Point => {
      const length = (area.height * Math.max(0, radius - centre)) / (rim - centre) + beyond;
      return [
        area.left + area.width / 2 + length * Math.sin((angle * Math.PI) / 180),
        bottomOf(area) - length * Math.cos((angle * Math.PI) / 180),
      ];
    };

  function surround(area: Box): Shape[] {
    const place = placeIn(area);
    const arc = (radius: number): string => lineThrough(DEGREES.map((angle) => place(angle, radius)));
    const below = bottomOf(area) + 4 + LINE.above * TEXT_SIZE;
    return [
      {
        kind: 'path',
        data: rings.map(arc).join('') + SPOKES.map((angle) => segment(place(0, centre), place(angle, rim))).join(''),
        lineWidth: RULE_WIDTH,
        opacity: 0.15,
      },
      { kind: 'path', data: `${arc(rim)}z`, lineWidth: RULE_WIDTH, box: area },
      ...SPOKES.map((angle) =>
        text(`${shortNumber(angle)}°`, place(angle, rim, RIM_GAP), angle === 0 ? 0.5 : angle < 0 ? 1 : 0),
      ),
      ...[centre, ...rings].map((radius) => text(shortNumber(radius), [place(90, radius)[0], below])),
      ...labelBeside(
        `${chart.yLabel} against ${chart.xLabel}`,
        [area.left + area.width / 2, below + 6],
        [0, 1],
        area.width,
      ),
    ];
  }

  function draw(area: Box): Shape[] {
    const place = placeIn(area);
    const curves = series.map(({ x, y }, index): Shape => {
      const outline = createOutline([-90, 90], Math.ceil(4 * area.width))
        .add(
          x,
          Float64Array.from(y, (radius) => Math.max(centre, radius)),
        )
        .points();
      return {
        kind: 'path',
        data: lineThrough(Array.from(outline.x, (angle, at) => place(angle, outline.y[at]))),
        colour: entries[index].colour,
        lineWidth: 1.1,
        isRound: true,
      };
    });
    const ringed = marks.map(({ x, y }): Shape => {
      const [across, down] = place(x, y);
      return { kind: 'path', data: `${moveTo([across - 4, down])}a4 4 0 1 0 8 0a4 4 0 1 0 -8 0`, lineWidth: 1.5 };
    });
    const named = marks.map(({ x, y, text: words }) => {
      const [across, down] = place(x, y);
      return text(
        words,
        [across + (x < 0 ? 8 : -8), down + (y > (centre + 9 * rim) / 10 ? TEXT_SIZE : -6)],
        x < 0 ? 0 : 1,
      );
    });
    return [...surround(area), ...curves.reverse(), ...ringed, ...named];
  }
  return {
    title: chart.title,
    note: chart.note,
    aspect: 2,
    view: { x: [-90, 90], y: [centre, rim] },
    surround,
    draw,
    footer: (width) => legendOf(entries, width),
  };
}
