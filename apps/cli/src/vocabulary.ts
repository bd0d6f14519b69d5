import { renderMessage, type Message, type OptionReference } from '@fractal-fft/core';

const FLAGS: Readonly<Record<string, string>> = { columns: '--column', depth: '-n', system: '-s', output: '-o' };

/** A column's name may hold spaces or brackets, which a shell would read. */
const columnWord = (column: unknown): string => (/^\d+$/.test(String(column)) ? String(column) : `"${String(column)}"`);

function flagOf({ option, value, placeholder }: OptionReference): string {
  if (option === 'command') return `\`ffft ${String(value)}\``;
  if (option === 'domain') return value === 'points' ? 'transform' : 'inverse';
  const flag = FLAGS[option] ?? `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  const values = value === undefined || value === true ? [] : [value].flat();
  const words = placeholder ?? (option === 'columns' ? values.map(columnWord) : values);
  return words.length > 0 ? `${flag} ${words.join()}` : flag;
}

/** A message whose options are named as flags. */
export const withFlags = (message: Message): string =>
  renderMessage(message, (reference) => `${reference.verb ? `${reference.verb} ` : ''}${flagOf(reference)}`);
