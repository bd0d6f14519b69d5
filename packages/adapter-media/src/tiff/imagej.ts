/** ImageJ's description: lines of `key=value`, as its FileSaver writes them and its FileOpener reads them. */
import { FractalFftError } from '@fractal-fft/core';
import { malformed, product, quote } from '@fractal-fft/io/internal';
import type { Calibration, Meaning } from './colour.ts';
import type { Directory } from './directory.ts';
import type { SampleType } from './samples.ts';
import { CHANNEL, framesAfter, isCount, plainSeries, stepOf, unreadable, type ImageSeries } from './series.ts';

type Properties = ReadonlyMap<string, string>;

const [STRAIGHT_LINE, QUARTIC, EXPONENTIAL, POWER, NO_FUNCTION] = [0, 3, 4, 5, 20];
const CENTIMETRES = 3;
const HALF_RANGE = 2 ** 15;

const REFUSED: Record<number, string | undefined> = {
  6: 'Log',
  7: 'Rodbard',
  8: 'Gamma Variate',
  9: 'y = a+b*ln(x-c)',
  10: 'Rodbard (NIH Image)',
  11: 'Exponential with Offset',
  12: 'Gaussian',
  13: 'Exponential Recovery',
  21: 'Uncalibrated OD',
};

export function imagejProperties(description: string): Properties | undefined {
  if (!/^(ImageJ|SCIFIO)=/.test(description)) return undefined;
  const lines = description
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .split('\n');
  return new Map(lines.map((line) => line.split('=', 2)).map(([key, value = '']) => [key.trim(), value.trim()]));
}

/** A calibration function, as text and as a function. */
function curveOf(form: number, terms: readonly number[]): [string, (x: number) => number] {
  const [a, b] = terms;
  if (form === EXPONENTIAL) return [`${a} exp(${b} x)`, (x) => a * Math.exp(b * x)];
  if (form === POWER) return [`${a} x^${b}`, (x) => (x === 0 ? 0 : a * x ** b)];
  const polynomial = terms.map((term, power) => `${term}${['', ' x'][power] ?? ` x^${power}`}`).join(' + ');
  return [polynomial, (x) => terms.reduceRight((sum, term) => sum * x + term)];
}

function calibration(properties: Properties, { bits, kind }: SampleType): Calibration | undefined {
  const form = Number(properties.get('cf') ?? NO_FUNCTION);
  // ImageJ calibrates only the integers of 8 and 16 bits.
  if (form === NO_FUNCTION || kind === 'float' || bits > 16) return undefined;
  if (!(Number.isInteger(form) && form >= STRAIGHT_LINE && form <= POWER)) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `Its values have ImageJ's calibration function ${quote(REFUSED[form] ?? properties.get('cf') ?? '')}, which is not applied here. In ImageJ, choose Image > Type > 32-bit and save it again.`,
    );
  }
  const terms = Array.from({ length: form <= QUARTIC ? form + 2 : 2 }, (_, at) =>
    Number(properties.get(`c${at}`) || NaN),
  );
  if (!terms.every(Number.isFinite)) throw malformed('its description', "ImageJ's calibration lacks a coefficient");
  const [a, b] = terms;
  // ImageJ holds signed 16-bit integers as unsigned ones, and calibrates those.
  const shift = kind === 'signed' && bits === 16 ? HALF_RANGE : 0;
  if (bits === 16 && form === STRAIGHT_LINE && a === -HALF_RANGE && b === 1) {
    const note = `Read ImageJ's signed 16-bit integers, and divided them by ${HALF_RANGE - 1}.`;
    return { note, apply: (count) => (count + shift - HALF_RANGE) / (HALF_RANGE - 1) };
  }
  const [formula, curve] = curveOf(form, terms);
  const least = properties.get('zeroclip') === 'true' ? 0 : -Infinity;
  return {
    note: `Applied ImageJ's calibration, ${formula}${least === 0 ? ', clipped at 0' : ''}.`,
    apply: (count) => Math.max(least, curve(count + shift)),
  };
}

export function imagejMeaning(properties: Properties): Meaning {
  return { calibration: (type) => calibration(properties, type) };
}

export function imagejSeries(properties: Properties, pages: readonly Directory[], fileBytes: number): ImageSeries[] {
  const [first] = pages;
  const number = (key: string, fallback: number): number => Number(properties.get(key) ?? fallback);
  const unit = properties.get('unit') ?? '';
  const along = (axis: string, size: number): ReturnType<typeof stepOf> =>
    /^(pixels?)?$/i.test(unit) ? undefined : stepOf(size, properties.get(`${axis}unit`) ?? unit);
  // Other programs give pixels per centimetre beside this unit, and ImageJ allows for that.
  const length = unit === 'um' && first.get('resolutionUnit', 1) === CENTIMETRES ? 1e4 : 1;
  const across = first.get('xResolution', NaN);
  const pixel = [along('x', length / across), along('y', length / first.get('yResolution', across))];

  const [frames, slices, channels] = ['frames', 'slices', 'channels'].map((key) => number(key, 1) || 1);
  const described = product([frames, slices, channels]);
  const images = number('images', described > 1 ? described : pages.length);
  const stack =
    pages.length === 1 && isCount(images) && images > 1 ? framesAfter(first, images, fileBytes) : { planes: pages };
  const count = stack.planes.length;
  const depth = along('z', number('spacing', 1));
  const fitsDescription = described === count && [frames, slices, channels].every(isCount);
  if (stack.fault || fitsDescription) {
    const axes = [
      { name: 'T', length: frames, step: stepOf(number('finterval', 0), properties.get('tunit') ?? 's') },
      { name: 'Z', length: slices, step: depth },
      { name: CHANNEL, length: channels },
    ];
    return [{ ...stack, axes, pixel }];
  }
  const problem = `Its ImageJ description has ${channels} channels, ${slices} slices and ${frames} frames, but it holds ${count} pages`;
  return plainSeries(stack.planes).map(({ planes }) => ({
    planes,
    axes: [{ name: 'Z', length: planes.length, step: frames > 1 ? undefined : depth }],
    pixel,
    notes: described === 1 ? [] : [`${problem}, which were read as they lie.`],
    fault: channels > 1 || (frames > 1 && slices > 1) ? unreadable(problem) : undefined,
  }));
}
