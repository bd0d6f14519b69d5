/** A system's basis G, which says where its lattice lies in space. */
import { describe, FractalFftError, isList } from '../errors.ts';
import { exactInverse } from '../exact/integer-matrix.ts';
import { exactly } from '../exact/rational-matrix.ts';

type Rows = readonly (readonly number[])[];

/** The `basis` of a definition, if it has rows. Anything else under that name is some note of the caller's own. */
export function givenBasis(definition: unknown): ArrayLike<unknown> | undefined {
  const basis = (definition as { readonly basis?: unknown } | null | undefined)?.basis;
  return isList(basis) && isList(basis[0]) ? basis : undefined;
}

/** Whether the determinant is 0, or could be after each entry moves by 2⁻⁴⁸ of itself. */
function isSingular(basis: Rows): boolean {
  const { numerators } = exactly(basis);
  const inverse = exactInverse(numerators);
  return inverse.numerators.some((row, axis) =>
    row.some((entry, other) => (entry * numerators[other][axis]) ** 2n >= (inverse.denominator ** 2n) << 96n),
  );
}

/** Checks a definition's basis, and copies it. */
export function readBasis(definition: unknown, dimension: number): Rows | undefined {
  const given = givenBasis(definition);
  if (!given) return undefined;
  const refuse = (problem: string): never => {
    throw new FractalFftError(
      'INVALID_BASIS',
      `${problem}. Give ${dimension}×${dimension} finite numbers, row by row, whose columns are independent steps along the lattice's axes.`,
    );
  };
  if (given.length !== dimension) refuse(`basis has height ${given.length}, but the matrix has ${dimension}`);
  const basis = Array.from(given, (row, index) => {
    if (!isList(row)) return refuse(`basis[${index}] is ${describe(row)}`);
    if (row.length !== dimension) refuse(`basis[${index}] has length ${row.length}`);
    return Object.freeze(
      Array.from(row, (entry, column) =>
        Number.isFinite(entry) ? (entry as number) + 0 : refuse(`basis[${index}][${column}] is ${describe(entry)}`),
      ),
    );
  });
  if (isSingular(basis)) refuse('basis is singular');
  return Object.freeze(basis);
}
