import type { FitRequest } from './request.ts';
import type { Selection } from './select.ts';

/** A copy of complex signals of `size` values, each less its mean. `groups` parts a signal's rows into several. */
export function withoutMeans(values: Float64Array, size: number, groups?: readonly Uint32Array[]): Float64Array {
  const result = values.slice();
  const sets = groups ?? [new Uint32Array(size).map((_, row) => row)];
  for (let start = 0; start < values.length; start += 2 * size) {
    for (const rows of sets) {
      // The second round takes off what rounding left of a large mean.
      for (const part of [0, 1, 0, 1]) {
        const mean = rows.reduce((sum, row) => sum + result[start + 2 * row + part], 0) / rows.length;
        for (const row of rows) result[start + 2 * row + part] -= mean;
      }
    }
  }
  return result;
}

/** Runs a fit with `removeMean` where it belongs: before padding, so that the zeros make no step, and otherwise after. */
export function aroundMean<Result extends { readonly values: Float64Array }>(
  request: FitRequest,
  selection: Selection,
  { batch, size }: { readonly batch: number; readonly size: number },
  fit: (selection: Selection) => Result,
): Result {
  if (!request.removeMean) return fit(selection);
  const { values, located } = selection;
  if (request.fit === 'pad')
    return fit({ ...selection, values: withoutMeans(values, located?.table.rowCount ?? size, located?.groups) });
  const fitted = fit(selection);
  return { ...fitted, values: withoutMeans(fitted.values, fitted.values.length / (2 * batch)) };
}
