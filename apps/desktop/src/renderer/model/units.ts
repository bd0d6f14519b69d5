const RECIPROCALS = new Map([
  ['s', 'Hz'],
  ['ms', 'kHz'],
  ['µs', 'MHz'],
  ['ns', 'GHz'],
]);

/** The unit of frequencies, given that of positions. */
export const frequencyUnit = (unit: string | undefined): string | undefined =>
  unit && (RECIPROCALS.get(unit) ?? `cycles/${unit}`);

export const isSeconds = (unit: string | undefined): boolean => RECIPROCALS.has(unit ?? '');

export const withUnit = (name: string, unit: string | undefined): string => (unit ? `${name} (${unit})` : name);
