/** An image's channels are separate measurements, so no transform may run across them. */
import { msg, option, product } from '@fractal-fft/core/internal';
import type { NumericArray } from '../dataset.ts';
import { listOf, quote } from '../messages.ts';
import { refusal, type FitRequest } from './request.ts';

type Channels = NonNullable<NumericArray['channels']>;

function channelCalled(request: FitRequest, { names }: Channels, wanted: string): number {
  const named = names.flatMap((name, channel) => (name.toLowerCase() === wanted.toLowerCase() ? [channel] : []));
  const [channel, other] = /^\d+$/.test(wanted) && Number(wanted) < names.length ? [Number(wanted)] : named;
  if (channel === undefined || other !== undefined) {
    throw refusal(
      request,
      'UNKNOWN_COLUMN',
      msg`has no single channel ${quote(wanted)}. Give ${option('columns')} a number from 0 to ${names.length - 1}.`,
    );
  }
  request.notes.push(`Took channel ${channel}${names[channel] ? `, ${quote(names[channel])}` : ''}, counting from 0.`);
  return channel;
}

/** The array without its axis of channels, unless a batch keeps them apart. Two channels are the real and imaginary parts. */
export function pickChannels(request: FitRequest, array: NumericArray, channels: Channels): NumericArray {
  const { axis, names } = channels;
  if (!request.columns) {
    const transformed = request.fit === 'sample' ? (request.system?.ambientDimension ?? 1) : 1;
    if (request.batch && axis < array.shape.length - transformed) return { ...array, channels: undefined };
    const listed = names.some(Boolean) ? `: ${listOf(names.map(quote))}` : '';
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has ${names.length} channels${listed}.\nChoose one with ${option('columns', ['0'])}.`,
    );
  }
  const parts = request.columns.map((wanted) => channelCalled(request, channels, wanted));
  const run = product(array.shape.slice(axis + 1));
  const values = new Float64Array((array.values.length / names.length) * parts.length).map((_, index) => {
    const at = Math.floor(index / parts.length);
    return array.values[(Math.floor(at / run) * names.length + parts[index % parts.length]) * run + (at % run)];
  });
  const [shape, axes] = [array.shape.toSpliced(axis, 1), array.axes?.toSpliced(axis, 1)];
  return { ...array, shape, axes, values, complex: parts.length === 2, channels: undefined };
}
