/** The source of a regular expression for 12, 1.5, .5 or 3e-8. Use it with the flag `i`. */
export const UNSIGNED_DECIMAL: string = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
