import { FractalFftError, type Message } from '@fractal-fft/core';
import { ifOffered, msg, placeholder } from '@fractal-fft/core/internal';

const MOST_LISTED = 12;
const LONGEST_QUOTED = 40;

/** A file's own text, made safe to show: short, and with its control characters escaped. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, '?');
}

export function listOf(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The error for a file that breaks its format's rules. `place` is a line or an offset. */
export function malformed(
  place: string,
  cause: string,
  remedy: Message = 'Save or download the file again.',
): FractalFftError {
  return new FractalFftError('MALFORMED_FILE', msg`At ${place}, ${cause}. ${remedy}`);
}

/** The error for a file that ends before `needed` bytes. */
export function truncated(length: number, needed: number): FractalFftError {
  return new FractalFftError(
    'TRUNCATED_FILE',
    `It ends at byte ${length}, but its header promises ${needed} bytes. The file was cut short; save or copy it again.`,
  );
}

export function describeMissing(cause: string): string {
  return `is missing (it is ${cause}). Fill it in, for example with xarray's fillna or interpolate_na.`;
}

/** The member that the user asked for, or the only one there is. `noun` says what members are, such as "sheets". */
export function chooseMember(names: readonly string[], wanted: string | undefined, noun: string): string {
  if (names.length === 0)
    throw new FractalFftError('EMPTY_FILE', `It holds no ${noun} with numbers. Check that this is the right file.`);
  const only = names.length === 1 ? names[0] : undefined;
  const chosen =
    wanted === undefined
      ? only
      : (names.find((name) => name === wanted) ?? names.find((name) => name.toLowerCase() === wanted.toLowerCase()));
  if (chosen !== undefined) return chosen;
  const problem =
    wanted === undefined ? `It holds ${names.length} ${noun}` : `It has no member ${quote(wanted)}, only these ${noun}`;
  const member = { ...placeholder('member', 'NAME'), choices: names };
  throw new FractalFftError(
    'AMBIGUOUS_MEMBER',
    msg`${problem}: ${listOf(names.map(quote))}.${ifOffered(msg` Choose one with ${member}.`)}`,
  );
}
