/** Messages and progress go to standard error, and reports to standard output. */

const QUIET_MS = 400;
const REDRAW_MS = 80;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';
const LONG_SECONDS = 10;
const TIME_UNITS = Object.entries({ days: 86400, hours: 3600, minutes: 60 });

let barShown = false;

function clearBar(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}

/** File names and cells reach messages, so control characters are kept from the terminal. */
export function say(message: string): void {
  clearBar();
  process.stderr.write(`${message.replace(/[^\P{Cc}\n]/gu, '?')}\n`);
}

export function print(text: string): void {
  clearBar();
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(
    JSON.stringify(value, null, 2).replace(/\[[\d\s,.eE+-]*\]/g, (list) =>
      list.replace(/\s+/g, '').replaceAll(',', ', '),
    ),
  );
}

/** Rows of cells in aligned columns. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** A callback that draws a bar, if standard error is a terminal and the work turns out to be long. */
export function progressBar(title: string): (fraction: number) => void {
  let nextDraw = performance.now() + QUIET_MS;
  return (fraction) => {
    if (!process.stderr.isTTY) return;
    if (fraction >= 1) return clearBar();
    if (performance.now() < nextDraw) return;
    nextDraw = performance.now() + REDRAW_MS;
    const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(`${CLEAR_LINE}${title} ${bar} ${Math.floor(100 * fraction)}%`);
    barShown = true;
  };
}

function roughly(seconds: number): string {
  const [unit, length] = TIME_UNITS.find(([, length]) => seconds >= 2 * length) ?? ['seconds', 1];
  return `roughly ${Number((seconds / length).toPrecision(1))} ${unit}`;
}

/** Tells of long work before it starts, whether or not a bar can be drawn. */
export function sayIfLong(seconds: number, looser?: { readonly tolerance: number; readonly seconds: number }): void {
  if (seconds < LONG_SECONDS) return;
  const remedy = looser
    ? `add --tolerance ${looser.tolerance.toExponential()}, which takes ${roughly(looser.seconds)}`
    : 'ask for fewer or lower frequencies, or a smaller depth';
  say(`This will take ${roughly(seconds)}. To shorten it, stop with Ctrl-C and ${remedy}.`);
}
