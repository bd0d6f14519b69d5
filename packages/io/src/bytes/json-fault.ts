/** Where a text stops being JSON. What JSON.parse says of that differs between engines, and often names no place. */
import type { FractalFftError } from '@fractal-fft/core';
import { malformed } from '../messages.ts';
import { lineAt } from './text.ts';

/** White space, and then a mark, a string or another value, if one is there. */
const TOKEN =
  /[ \t\n\r]*(?:([[\]{}:,])|("[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null))?/y;

/** The offset of the first token that cannot stand where it does, or the text's length if it ends too early. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let previous = '';
  for (TOKEN.lastIndex = 0; ;) {
    const [, mark, string, literal] = TOKEN.exec(text) as (string | undefined)[];
    const token = mark ?? string ?? literal ?? '';
    const closer = closers.at(-1);
    if (token === closer && (expected === ',' || previous === '[' || previous === '{')) {
      closers.pop();
      expected = ',';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && (string ?? literal)) expected = ',';
    else if (expected === 'key' && string) expected = ':';
    else if (token === expected && closer) expected = token === ',' && closer === '}' ? 'key' : 'value';
    else return TOKEN.lastIndex - token.length;
    previous = token;
  }
}

/** The error for a text that JSON.parse has refused. */
export function invalidJson(text: string, remedy: string): FractalFftError {
  const [offset, end] = [faultOffset(text), text.trimEnd().length];
  const cause = offset === text.length ? 'the JSON ends too early' : 'the text is not valid JSON';
  return malformed(`line ${lineAt(text, offset === text.length ? end : offset)}`, cause, remedy);
}
