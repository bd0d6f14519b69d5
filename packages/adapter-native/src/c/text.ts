/** Pieces of C. Nothing of a recipe reaches the source except through `c`, and it takes only numbers and other pieces. */

class Code {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}
export type { Code };

type Part = number | Code | readonly Code[];

function textOf(part: Part): string {
  if (typeof part === 'number' && Number.isFinite(part)) {
    // A whole number past this would overflow C's widest integer.
    return Math.abs(part) > Number.MAX_SAFE_INTEGER ? part.toExponential() : String(part);
  }
  if (Array.isArray(part)) return part.map(textOf).join('\n');
  if (part instanceof Code) return part.text;
  // A scale that has overflowed is still a number.
  if (typeof part === 'number') return `(${Math.sign(part) || 0}.0 / 0.0)`;
  throw new TypeError('Only numbers may go into a kernel.');
}

export function c(strings: TemplateStringsArray, ...parts: Part[]): Code {
  return new Code(parts.reduce<string>((text, part, index) => text + textOf(part) + strings[index + 1], strings[0]));
}

export function commas(parts: readonly (number | Code)[]): Code {
  return new Code(parts.map(textOf).join(', '));
}
