/** Builds compiled plans into one C program, and runs their functions on given inputs. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export const isInstalled = (program) => process.platform !== 'win32' && spawnSync(program, ['--version']).status === 0;

/** Runs a command that must succeed without a word on standard error. */
export function runQuietly(folder, [program, ...words], input) {
  const run = spawnSync(program, words, { cwd: folder, input, maxBuffer: 2 ** 28 });
  expect({ status: run.status, stderr: String(run.stderr) }).toEqual({ status: 0, stderr: '' });
  return run.stdout;
}

/** Each function runs twice: into another array, and in place with a work area at another odd address. */
const RUNNER = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static void call(void (*function)(const double *, double *, void *), size_t from, size_t to, size_t workBytes) {
  double *input = (double *)malloc(16 * (from > to ? from : to)), *output = (double *)malloc(16 * to);
  char *area = (char *)malloc(workBytes + 129), *work = area + (-(size_t)area & 63);
  memset(area, 255, workBytes + 129);
  if (fread(input, 16, from, stdin) != from) exit(2);
  function(input, output, work + 1);
  if (work[0] != (char)255 || work[1 + workBytes] != (char)255) exit(3);
  function(input, input, work + 40);
  if (memcmp(input, output, 16 * to)) exit(4);
  fwrite(output, 16, to, stdout);
  free(input), free(output), free(area);
}`;

/** `calls` are `{ name, direction, input }`, and each name's two files are in the folder. Gives each call's output. */
export function runInC(folder, calls, compiler, emulator = []) {
  const names = [...new Set(calls.map(({ name }) => name))];
  const lines = calls.map(({ name, direction }) => {
    const [points, frequencies, work] = ['POINTS', 'FREQUENCIES', 'WORK_BYTES'].map(
      (macro) => `${name.toUpperCase()}_${macro}`,
    );
    const [from, to] = direction === 'forward' ? [points, frequencies] : [frequencies, points];
    return `length = 2 * ${to}; fwrite(&length, 8, 1, stdout); call(${name}_${direction}, ${from}, ${to}, ${work});`;
  });
  const includes = names.map((name) => `#include "${name}.h"`);
  writeFileSync(
    join(folder, 'main.c'),
    [...includes, RUNNER, 'int main(void) { double length;', ...lines, '}\n'].join('\n'),
  );
  runQuietly(folder, [...compiler, '-Wall', '-Wextra', 'main.c', ...names.map((name) => `${name}.c`), '-o', 'main']);
  const inputs = Buffer.concat(calls.map(({ input }) => new Uint8Array(Float64Array.from(input).buffer)));
  const printed = new Float64Array(new Uint8Array(runQuietly(folder, [...emulator, './main'], inputs)).buffer);
  let end = 0;
  return calls.map(() => printed.subarray(end + 1, (end += 1 + printed[end])));
}
