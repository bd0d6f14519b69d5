/** The libraries name the command line's flags. Here the same choices are controls. */
const CONTROLS: readonly (readonly [RegExp, string])[] = [
  [/--fit (\w+)/g, 'the fit “$1”'],
  [/--column A,B|--column 0,1/g, '“Values” with “Imaginary part”'],
  [/--column(?: (?:NAME|\d+|"[^"]*"))?/g, '“Values”'],
  [/use -s grid/g, 'choose the system “The data’s own grid”'],
  [/--keep-aspect/g, '“Keep proportions”'],
  [/--batch/g, '“Several signals”'],
  [/--member(?: NAME)?/g, '“Sheet or array”'],
  [/--decimal (\w+)/g, 'the decimal mark “$1”'],
  [/--decimal/g, '“Decimal mark”'],
  [/--header (yes|no)/g, '“Header row: $1”'],
  [/--separator/g, '“Separator”'],
  [/--ignore-coordinates/g, '“Ignore coordinates”'],
  [/(?<= )(?:a )?(?:--depth|-n)\b/g, 'the depth'],
  [/\b([Aa])dd (?=the fit|the decimal|“)/g, '$1pply '],
  [/draw it with --plot/, 'export its panel'],
  // These have no control.
  [/, with --as-grid for an array| If it is not, add --physical --unit NAME\./, ''],
  [/Give the time between samples, as in --physical .*?, or/, 'Start from a sound, or'],
  [/ Give one with --spacing\./, ''],
  [/Add --physical to see why/, 'Turn on “True shape and units” to see why'],
  // What Electron puts before an error from the shell.
  [/^Error invoking remote method '\w+': \w*Error: /, ''],
];

export function messageOf(error: unknown): string {
  return CONTROLS.reduce(
    (text, [flag, control]) => text.replace(flag, control),
    error instanceof Error ? error.message : String(error),
  );
}

export const formatCount = (count: number): string => count.toLocaleString('en');

export function formatNumber(value: number, digits = 4): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return (
    plain ? String(Number(value.toPrecision(digits))) : value.toExponential(digits - 1).replace('e+', 'e')
  ).replaceAll('-', '−');
}

export function formatComplex(re: number, im: number): string {
  return `${formatNumber(re, 6)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im), 6)}i`;
}
