import { FractalFftError } from '@fractal-fft/core';
import { expose, transferHandlers, type TransferHandler } from 'comlink';
import { messageOf } from '../model/messages.ts';
import { createApi } from './api.ts';

// Comlink sends only the text of an error to the page, so it is put in the workbench's terms here.
const thrown = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
transferHandlers.set('throw', {
  ...thrown,
  serialize: ({ value }: { value: unknown }) =>
    thrown.serialize({ value: value instanceof FractalFftError ? new Error(messageOf(value)) : value }),
});

expose(createApi());
