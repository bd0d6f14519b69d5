import { centredWithin, type Plot } from './arrange.ts';
import { LINE, moveTo, text, TEXT_SIZE, type Shape } from './shapes.ts';
import { widthOf, wrap } from './text.ts';

interface Entry {
  readonly name: string;
  readonly colour: string;
  readonly dashes?: readonly [number, number];
}

const LEGEND = { gap: 5, rowHeight: 16, swatch: 20, indent: 25, between: 14 };

/** The legend goes under the axes, where it cannot cover a curve. */
export function legendOf(entries: readonly Entry[], width: number): ReturnType<NonNullable<Plot['footer']>> {
  const placed: { entry?: Entry; line: string; x: number; row: number }[] = [];
  let [x, row, widest] = [0, 0, 0];
  for (const entry of entries)
    wrap(entry.name, TEXT_SIZE, width - LEGEND.indent).forEach((line, place) => {
      const length = LEGEND.indent + widthOf(line, TEXT_SIZE);
      if (x > 0 && (place > 0 || x + length > width)) [x, row] = [0, row + 1];
      placed.push({ entry: place === 0 ? entry : undefined, line, x, row });
      widest = Math.max(widest, x + length);
      x += length + LEGEND.between;
    });
  return {
    height: placed.length > 0 ? LEGEND.gap + (row + 1) * LEGEND.rowHeight : 0,
    draw: (room, middle) =>
      placed.flatMap(({ entry, line, ...at }): Shape[] => {
        const left = centredWithin(room, middle, widest) - widest / 2 + at.x;
        const y = room.top + LEGEND.gap + (at.row + 0.5) * LEGEND.rowHeight;
        const name = text(line, [left + LEGEND.indent, y + LINE.middle * TEXT_SIZE], 0);
        if (!entry) return [name];
        const { colour, dashes } = entry;
        return [{ kind: 'path', data: `${moveTo([left, y])}h${LEGEND.swatch}`, lineWidth: 2, colour, dashes }, name];
      }),
  };
}
