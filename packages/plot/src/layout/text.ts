/** Measures and breaks the text of a figure. In it, `_{…}` is a subscript and `^{…}` a superscript. */

/** A stretch of text on one baseline. `rise` and `scale` are shares of the text's size. */
export interface Run {
  readonly text: string;
  readonly rise: number;
  readonly scale: number;
}

/** Of the printable ASCII characters in DejaVu Sans, in hundredths of the size. Most other fonts are narrower. */
const WIDTHS = [
  32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34, 84,
  84, 84, 54, 100, 69, 69, 70, 78, 64, 58, 78, 76, 30, 30, 66, 56, 87, 75, 79, 61, 79, 70, 64, 62, 74, 69, 99, 69, 62,
  69, 40, 34, 40, 84, 50, 50, 62, 64, 55, 64, 62, 36, 64, 64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60,
  82, 60, 60, 53, 64, 34, 64, 84,
];
const SCRIPT = /([_^]\{[^{}]*\})/;
/** What a line is never broken within: a script, or a character with its accents. */
const UNBREAKABLE = /[_^]\{[^{}]{0,12}\}|.\p{M}*/gsu;

/** Control characters, noncharacters and halves of characters are not allowed in XML, even when escaped. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

export function runsOf(text: string): Run[] {
  return printable(text)
    .split(SCRIPT)
    .map((part, place) =>
      place % 2 === 0
        ? { text: part, rise: 0, scale: 1 }
        : { text: part.slice(2, -1), rise: part.startsWith('^') ? 0.36 : -0.18, scale: 0.75 },
    )
    .filter((run) => run.text !== '');
}

/** Beyond ASCII it errs on the wide side. */
function characterWidth(character: string): number {
  if (character <= '~') return WIDTHS[character.charCodeAt(0) - 32];
  if (/[\p{Lm}\u2070-\u209F²³¹‖’]/u.test(character)) return 50;
  if (/[\p{Ll}\p{Sm}]/u.test(character)) return /\p{Ll}/u.test(character) ? 72 : 84;
  return /\p{M}/u.test(character) ? 0 : 105;
}

export function widthOf(text: string, size: number): number {
  let hundredths = 0;
  for (const run of runsOf(text)) for (const character of run.text) hundredths += run.scale * characterWidth(character);
  return (size * hundredths) / 100;
}

/** Lines no wider than `room`, broken at spaces where there are any. Blank text has no lines. */
export function wrap(text: string, size: number, room: number): string[] {
  const lines: string[] = [];
  let [line, width]: [string[], number] = [[], 0];
  for (const piece of printable(text).trim().match(UNBREAKABLE) ?? []) {
    width += widthOf(piece, size);
    if (width > room && line.length > 0 && piece !== ' ') {
      const space = line.lastIndexOf(' ');
      const rest = space > 0 ? line.splice(space).slice(1) : [];
      lines.push(line.join('').trim());
      [line, width] = [rest, widthOf(rest.join('') + piece, size)];
    }
    line.push(piece);
  }
  return line.length > 0 ? [...lines, line.join('')] : lines;
}
