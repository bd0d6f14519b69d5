/** When the named arrays of one file belong together: as one of our results, or as the columns of a table. */
import type { Column, Domain, Numbers, NumericArray, Table } from './dataset.ts';
import { isRoleName } from './fit/columns.ts';
import { requireWithin } from './limits.ts';
import { malformed } from './messages.ts';
import { coordinateColumns } from './results.ts';

/** An array whose numbers are decoded only once its shape fits. */
export interface UnreadArray {
  readonly shape: readonly number[];
  read(): Numbers;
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
  const columns: Column[] = vectors.map((vector, position) => {
    const { values, complex } = vector.read();
    return { name: names[position], values, complex };
  });
  return { kind: 'table', rowCount: vectors[0].shape[0], columns };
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
    'Mend it, or add --member values.',
  );
}
