import { FractalFftError, renderMessage } from '@fractal-fft/core';
import { advise, ifOffered, msg, option } from '@fractal-fft/core/internal';
import { expect, test } from 'vitest';

const drawing = ifOffered(msg`, or draw it with ${option('plot')}`);
const message = msg`${'--fit.csv'} has ${3} values. ${advise('Add', 'fit', 'pad')}${drawing}.`;

test('an error names the library’s options, and leaves out a remedy that the library lacks', () => {
  expect(new FractalFftError('X', message).message).toBe('--fit.csv has 3 values. Add `fit: "pad"`.');
});

test('another front end words the same error after it has been through JSON', () => {
  const parts = JSON.parse(JSON.stringify(new FractalFftError('X', message).parts));
  expect(parts).toEqual(message);
  expect(renderMessage(parts, ({ option, value }) => `<${option}=${value ?? '?'}>`)).toBe(
    '--fit.csv has 3 values. <fit=pad>, or draw it with <plot=?>.',
  );
});

test.each(['Add --batch.', undefined, 404, new Error('inner')])(
  'the message %s is taken as Error takes it',
  (given) => {
    const error = new FractalFftError('X', given);
    expect([error.message, renderMessage(error.parts)]).toEqual(new Array(2).fill(new Error(given).message));
  },
);
