import { expect, test } from 'vitest';
import { systems } from '../../../test/support/reference.ts';
import { createSystem } from '../src/index.ts';
import { createRecipe } from '../src/recipe/recipe.ts';
import { createButterflies } from '../src/planner/butterfly.ts';
import { createGraph, operandsOf } from '../src/planner/graph.ts';
import { compileProgram } from '../src/wasm/program.ts';
import { applySharedSums, findSharedSums } from '../src/planner/shared-sums.ts';

const recipeOf = (system, depth, direction = 'forward') =>
  createRecipe(createSystem(system), depth, 'natural', 'backward', direction);

// The counts of the textbook symmetric butterflies.
test.each([
  [2, 2, 0],
  [3, 6, 2],
  [4, 8, 0],
  [5, 16, 8],
  [7, 30, 18],
  [8, 26, 2],
])('the Fourier butterfly for K = %i takes at most %i additions and %i real scalings', (base, additions, scalings) => {
  const digits = Array.from({ length: base }, (_, digit) => digit);
  const graph = createGraph();
  const inputs = digits.map((offset) => graph.insert({ kind: 'load', pointer: 0, offset }));
  const sums = findSharedSums(recipeOf({ matrix: base, digits, frequencyDigits: digits }, 1).stages[0].butterfly, base);
  const used = new Set(applySharedSums(graph, sums, inputs).map(graph.settle));
  for (const index of used) for (const operand of operandsOf(graph.nodes[index])) used.add(operand);
  const nodes = [...used].map((index) => graph.nodes[index]);
  expect(nodes.filter(({ other }) => other !== undefined).length).toBeLessThanOrEqual(additions);
  expect(nodes.filter(({ kind, re, im }) => kind === 'constant' && Math.abs(re + im) !== 1).length).toBeLessThanOrEqual(
    scalings,
  );
});

test('at large sizes the tables are far smaller than the signal', () => {
  const program = compileProgram(recipeOf(systems['cantor-4'], 22));
  expect(program.tables.length).toBeLessThan((16 * program.inputSize) / 8);
});

test.each([
  ['dyadic', 20, 4096],
  ['dyadic', 26, 1024],
  ['triadic', 12, 4096],
])('%s at depth %i is copied in runs of %i bytes or more', (name, depth, bytes) => {
  const { sweeps } = compileProgram(recipeOf(systems[name], depth));
  expect(8 * Math.min(sweeps[0].load.runLength, sweeps.at(-1).drain.runLength)).toBeGreaterThanOrEqual(bytes);
});

test('systems of one shape get the same code, and different tables', () => {
  const [first, second] = [10, 14].map((matrix) =>
    compileProgram(recipeOf({ matrix, digits: [0, matrix / 2], frequencyDigits: [0, 1] }, 8)),
  );
  expect(first.code).toEqual(second.code);
  expect(first.tables).not.toEqual(second.tables);
});

test.each(['sierpinski-carpet', 'menger-sponge'])('the inverse of %s is centred', (name) => {
  expect(createButterflies(recipeOf(systems[name], 5, 'inverse'))[0].centring).toBeDefined();
});

test('the normal build holds no counters', () => {
  const exported = (options) =>
    WebAssembly.Module.exports(new WebAssembly.Module(compileProgram(recipeOf(systems.dyadic, 4), options).code)).map(
      ({ kind }) => kind,
    );
  expect(exported({})).toEqual(['function']);
  expect(exported({ counting: true })).toContain('global');
});
