/** How points and frequencies are numbered. On `dyadic`, `natural` is NumPy's order. */
export type Order = 'natural' | 'obverse' | 'reverse';

/** Which end of an index holds digit 0: the most significant place or the least. */
export type DigitOrder = 'most' | 'least';

export const digitOrders: Record<Order, { readonly points: DigitOrder; readonly frequencies: DigitOrder }> = {
  natural: { points: 'most', frequencies: 'least' },
  obverse: { points: 'least', frequencies: 'least' },
  reverse: { points: 'most', frequencies: 'most' },
};

export const orders = Object.keys(digitOrders) as Order[];

export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}

/** The digit positions from `start` to `end`, least significant first. */
export function bySignificance(order: DigitOrder, start: number, end: number): number[] {
  return order === 'least' ? range(start, end) : range(start, end).reverse();
}
