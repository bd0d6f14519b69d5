import { presetOf, systemOf, type Document, type Source } from './document.ts';

/** One word for a POSIX shell, whatever it holds. */
function shellWord(text: string): string {
  return /^[\w.,/=:+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** The = form keeps a value that starts with a dash from being read as a flag. */
function flag(name: string, value: string | number | undefined): string[] {
  return value === undefined
    ? []
    : [`--${name}${String(value).startsWith('-') ? '=' : ' '}${shellWord(String(value))}`];
}

function sourceWords(source: Source): string[] {
  if (source.kind !== 'file') return flag(source.kind, 'text' in source ? source.text : source.number);
  const { columns, fit, member, separator, decimal, header, ignoreCoordinates, batchIndex } = source.settings;
  return [
    shellWord(source.file.name.replace(/^-/, './-')),
    ...Object.entries({
      column: columns?.join(),
      fit,
      member,
      separator: separator === '\t' ? 'tab' : separator,
      decimal,
      header,
    }).flatMap(([name, value]) => flag(name, value)),
    ...(ignoreCoordinates ? ['--ignore-coordinates'] : []),
    ...(batchIndex === undefined ? [] : ['--batch']),
  ];
}

/** The commands that do what the workbench shows, for bash or zsh. `complete` is false if they leave out the filter. */
export function equivalentCommand(document: Document, depth: number): { text: string; complete: boolean } {
  const { system, source, order, norm, direction, filter } = document;
  const shared = [
    ...sourceWords(source),
    `-s ${presetOf(system)?.name ?? `<(echo ${shellWord(JSON.stringify(systemOf(system)))})`} -n ${depth}`,
    ...flag('order', order === 'natural' ? undefined : order),
    ...flag('norm', norm === 'backward' ? undefined : norm),
  ].join(' ');
  // The outputs must not take the name of the input.
  const output = (name: string): string =>
    `-o ${source.kind === 'file' && source.file.name.toLowerCase() === `${name}.csv` ? `${name}-out` : name}.csv`;
  const text =
    direction === 'forward'
      ? `ffft transform ${shared} ${output('spectrum')}`
      : `ffft ${direction} ${shared} ${output('signal')}`;
  if (filter.kind === 'none' || filter.kind === 'selection' || direction !== 'forward')
    return { text, complete: filter.kind === 'none' };
  const rule = `--keep-${filter.kind === 'levels' ? 'depth' : filter.kind} ${filter.amount}`;
  return { text: `${text}\nffft filter ${shared} ${rule} ${output('reconstruction')}`, complete: true };
}
