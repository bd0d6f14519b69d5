/** The editor's text: one matrix row or one digit on each line. JSON and Python lists can be pasted too. */

export function formatRows(rows: readonly (readonly number[])[]): string {
  return rows.map((row) => row.join(' ')).join('\n');
}

export function parseRows(label: string, text: string, dimension?: number): number[][] {
  const rows = text
    .replaceAll('−', '-')
    .split(/[\n;\])]/)
    .map((line) => line.split(/[\s,[(]+/).filter((word) => word !== ''))
    .filter((words) => words.length > 0);
  const odd = rows.flat().find((word) => !/^[+-]?\d+$/.test(word));
  if (odd !== undefined) throw new Error(`${label}: “${odd.slice(0, 20)}” is not a whole number.`);
  const numbers = rows.map((words) => words.map(Number));
  if (dimension !== 1) return numbers;
  // In one dimension, digits may share a line. Several such lines are vectors, which the matrix does not fit.
  const size = numbers.find((row) => row.length > 1)?.length;
  if (size && numbers.length > 1) {
    throw new Error(
      `${label}: a line has ${size} coordinates, but the matrix is 1×1. Give a ${size}×${size} matrix, with one row on each line, or one number for each digit.`,
    );
  }
  return numbers.flat().map((digit) => [digit]);
}
