/** When the named arrays of one file belong together: as one of our results, a table, or a signal and its times. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg, product } from '@fractal-fft/core/internal';
import {
  firstNonFinite,
  type ArrayAxis,
  type Column,
  type Domain,
  type Numbers,
  type NumericArray,
  type Table,
} from './dataset.ts';
import { isMonotonic } from './fit/spacing/axis.ts';
import { isRoleName } from './fit/columns.ts';
import { requireWithin } from './limits.ts';
import { describeMissing, malformed } from './messages.ts';
import { coordinateColumns } from './results.ts';
import { unitInHeader } from './units.ts';

export type ReadNumbers = Numbers & Pick<NumericArray, 'notes' | 'missing'>;

/** An array whose numbers are decoded only once its shape fits. */
export interface UnreadArray extends Pick<ArrayAxis, 'unit' | 'precision'> {
  readonly shape: readonly number[];
  read(): ReadNumbers;
}

export const VALUES_MEMBER = 'values';
/** A result has this member, the number 1, if its coordinates are physical. */
export const PHYSICAL_MEMBER = 'physical';
const DOMAINS: readonly Domain[] = ['points', 'frequencies'];

/** Vectors saved as `x`, `re`, `im` and the like are one table. `open` gives undefined for what is no array. */
export function vectorsAsTable(
  names: readonly string[],
  open: (position: number) => UnreadArray | undefined,
): Table | undefined {
  if (names.length < 2 || !names.every(isRoleName)) return undefined;
  const vectors: UnreadArray[] = [];
  for (const position of names.keys()) {
    const array = open(position);
    if (array?.shape.length !== 1 || array.shape[0] !== (vectors[0] ?? array).shape[0]) return undefined;
    requireWithin('values', array.shape[0] * names.length, 'cells');
    vectors.push(array);
  }
  const notes: string[] = [];
  const columns: Column[] = vectors.map((vector, position) => {
    const numbers = vector.read();
    const column = { name: names[position], values: numbers.values, complex: numbers.complex };
    notes.push(...(numbers.notes ?? []));
    const row = numbers.missing ? firstNonFinite(numbers) : -1;
    const cause = numbers.missing?.(row);
    return cause ? { ...column, fault: { row, text: '', remedy: `Its value ${describeMissing(cause)}` } } : column;
  });
  return { kind: 'table', rowCount: vectors[0].shape[0], columns, notes };
}

/** A neighbour that cannot be read, such as a vector of dates, must not bar the way to the signal. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FractalFftError) return undefined;
    throw error;
  }
}

/** T is as often a temperature, so the letter counts only in lower case. A unit may follow, as in `time_ms`. */
function namesTimes(path: string): boolean {
  const [, stem, rest] = /^([Tt]ime(?:stamp)?s?|TIME|t)(.*)$/.exec(path.slice(path.lastIndexOf('/') + 1)) ?? [];
  if (stem === undefined) return false;
  return /^_?(vec(tor)?|axis)?$/i.test(rest) || (/^[_ A-Z]/.test(rest) && unitInHeader(`time${rest}`) !== undefined);
}

/** The axes of the member `chosen`, if a vector of times in its group runs along just one of them. */
export function timeAxes(
  names: readonly string[],
  open: (position: number) => UnreadArray | undefined,
  chosen: string,
  shape: readonly number[],
): NumericArray['axes'] {
  const groupOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);
  const found = names.flatMap((name, position): (ArrayAxis | undefined)[][] => {
    const times =
      name !== chosen && groupOf(name) === groupOf(chosen) && namesTimes(name)
        ? ifReadable(() => open(position))
        : undefined;
    const count = product(times?.shape ?? []);
    if (!times?.shape.includes(count) || shape.filter((length) => length === count).length !== 1) return [];
    const numbers = ifReadable(() => times.read());
    if (!numbers || !isMonotonic({ name, ...numbers })) return [];
    const unit = times.unit ?? unitInHeader(name.slice(groupOf(name).length));
    const axis = { name, positions: numbers.values, unit, precision: times.precision };
    return [shape.map((length) => (length === count ? axis : undefined))];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** The name of the signal, if the file holds nothing else but its times and single numbers, such as a rate. */
export function signalBesideTimes(
  names: readonly string[],
  open: (position: number) => UnreadArray | undefined,
): string | undefined {
  if (names.filter(namesTimes).length !== 1) return undefined;
  const others: [name: string, shape: readonly number[]][] = [];
  for (const [position, name] of names.entries()) {
    if (namesTimes(name)) continue;
    const shape = ifReadable(() => open(position))?.shape;
    if (!shape || (product(shape) !== 1 && others.push([name, shape]) > 1)) return undefined;
  }
  return others.length === 1 && timeAxes(names, open, ...others[0]) ? others[0][0] : undefined;
}

/** The domain, if the names are those of a result: `values`, with `points` or `frequencies`. */
export function resultDomain(names: readonly string[]): Domain | undefined {
  return names.length === 2 + Number(names.includes(PHYSICAL_MEMBER)) && names.includes(VALUES_MEMBER)
    ? DOMAINS.find((domain) => names.includes(domain))
    : undefined;
}

/** The coordinates of a result whose values have the given shape. Either member is undefined if it is no array. */
export function resultCoordinates(
  domain: Domain,
  shape: readonly number[] | undefined,
  positions: UnreadArray | undefined,
  physical: boolean,
): NumericArray['coordinates'] {
  const axes = positions?.shape ?? [];
  const [own, dimension] = axes.length > 1 ? [axes.slice(0, -1), axes[axes.length - 1]] : [axes, 1];
  if (shape && positions && own.length > 0 && own.join() === shape.slice(-own.length).join() && dimension > 0) {
    const { values, complex } = positions.read();
    if (!complex)
      return { domain, shape: own, physical, columns: () => coordinateColumns(domain, values, dimension, physical) };
  }
  throw malformed(
    `the member "${domain}"`,
    'there is not one row of real coordinates for each value',
    msg`Mend it${ifOffered(msg`, or ${advise('add', 'member', 'values')}`)}.`,
  );
}
