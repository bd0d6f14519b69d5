import { isMessage, msg, renderMessage, type Message } from './message.ts';

/**
 * The error that every fractal-fft package throws for input it cannot use.
 * `code` is stable; the message gives the cause and the remedy.
 *
 * @example
 * if (error instanceof FractalFftError && error.code === 'LENGTH_MISMATCH') askForAnotherFile();
 */
export class FractalFftError extends Error {
  override readonly name: string = 'FractalFftError';
  readonly code: string;
  /** The message as data, for `renderMessage` to put in the terms of another front end. */
  readonly parts: Message;

  constructor(code: string, message: Message, options?: { readonly cause?: unknown }) {
    // Like Error itself, it takes whatever a caller without types passes.
    const parts = isMessage(message) ? message : new Error(message).message;
    super(renderMessage(parts), options);
    this.code = code;
    this.parts = parts;
  }
}

/** A short rendering of whatever a caller passed, for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

/** An array, plain or typed. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** A list, or whatever was given in its place, for a message. */
export function describeList(value: unknown): string {
  if (!isList(value)) return describe(value);
  const shown = Array.from({ length: Math.min(value.length, 20) }, (_, index) => describe(value[index]));
  return `[${shown.join(', ')}${value.length > shown.length ? ', …' : ''}]`;
}

export function requireChoice<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new FractalFftError('INVALID_OPTION', `${name} is ${describe(value)}. Use one of: ${choices.join(', ')}.`);
}

/** A whole number within a range, given as a number or a bigint. */
export function requireInteger(name: Message, given: number | bigint, least: number, most = Infinity): number {
  const value = typeof given === 'bigint' ? Number(given) : given;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new FractalFftError('INVALID_OPTION', msg`${name} is ${describe(value)}. Use a whole number ${range}.`);
}
