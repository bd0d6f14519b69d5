/** Prints a kernel's graph. Node n is the vectors rN and iN, and pointer p is pP. */
import { operandsOf, TARGET_POINTER, type GraphNode, type Layout } from '@fractal-fft/core/internal/planner';
import type { PlannedHalf, PlannedPass } from '../halves.ts';
import { c, type Code } from './text.ts';

function define(node: number, re: Code, im: Code): Code {
  return c`vector r${node} = ${re}, i${node} = ${im};`;
}

function product(node: number, operand: number, re: Code, im: Code): Code {
  return define(node, c`r${operand} * ${re} - i${operand} * ${im}`, c`i${operand} * ${re} + r${operand} * ${im}`);
}

function constantProduct(node: number, operand: number, re: number, im: number): Code {
  const [real, imaginary] = [c`r${operand}`, c`i${operand}`];
  const times = (part: Code, factor: number): Code =>
    factor === 1 ? part : factor === -1 ? c`-${part}` : c`${part} * (double)${factor}`;
  if (im === 0) return define(node, times(real, re), times(imaginary, re));
  if (re === 0) return define(node, times(imaginary, -im), times(real, im));
  // The scaling can then fuse with the sums that follow.
  if (re === im) return define(node, times(c`(${real} - ${imaginary})`, re), times(c`(${imaginary} + ${real})`, re));
  if (re === -im) return define(node, times(c`(${real} + ${imaginary})`, re), times(c`(${imaginary} - ${real})`, re));
  return product(node, operand, c`(double)${re}`, c`(double)${im}`);
}

export interface KernelPrinter {
  /** The code for every leg and result. `finish` gives what follows a result as soon as it is known. */
  compute(finish: (node: number, result: number) => Code): Code;
  store(node: number, at: Code): Code;
}

export function kernelPrinter(
  half: PlannedHalf,
  { kernel, butterflyAddress }: PlannedPass,
  lanes: number,
): KernelPrinter {
  const { pointers, nodes, legs, results, targetOffsets } = kernel;
  const imaginary = 8 * lanes;
  const isArray = (layout: Layout): boolean => layout.region === 'array';

  function print(node: GraphNode, index: number): Code {
    if (node.kind === 'constant') return constantProduct(index, node.operand, node.re, node.im);
    if (!('pointer' in node)) {
      const sign = node.kind === 'add' ? c`+` : c`-`;
      return define(index, c`r${node.operand} ${sign} r${node.other}`, c`i${node.operand} ${sign} i${node.other}`);
    }
    const [layout, at] = [pointers[node.pointer], c`p${node.pointer} + ${node.offset}`];
    const [re, im] = [c`VECTOR(${at})`, c`VECTOR(${at} + ${imaginary})`];
    if (node.kind === 'twiddle') {
      if (half.fourStepTables.includes(layout)) return product(index, node.operand, re, im);
      return product(index, node.operand, c`SCALAR(${at})`, c`SCALAR(${at} + 8)`);
    }
    if (!isArray(layout)) return define(index, re, im);
    return c`value x${index} = loadColumns(${at}, ${half.columnBytes}); ${define(index, c`x${index}.re`, c`x${index}.im`)}`;
  }

  function store(node: number, at: Code): Code {
    if (isArray(pointers[TARGET_POINTER]))
      return c`{ value y = {r${node}, i${node}}; storeColumns(${at}, ${half.columnBytes}, &y); }`;
    return c`VECTOR(${at}) = r${node}; VECTOR(${at} + ${imaginary}) = i${node};`;
  }

  /** Four sums to a row, so that each product need not wait for the one before. */
  function loopedProduct(): Code {
    const sum = nodes.length;
    return c`const char *entry = tables + ${butterflyAddress};
      for (offset row = 0; row < ${targetOffsets.length}; row++) {
        vector rr = {0}, ri = {0}, ir = {0}, ii = {0};
        for (int leg = 0; leg < ${legs.length}; leg++, entry += 16) {
          rr += legs[leg].re * SCALAR(entry); ri += legs[leg].re * SCALAR(entry + 8);
          ir += legs[leg].im * SCALAR(entry); ii += legs[leg].im * SCALAR(entry + 8);
        }
        ${define(sum, c`rr - ii`, c`ri + ir`)}
        ${store(sum, c`p${TARGET_POINTER} + row * ${targetOffsets[1] ?? 0}`)}
      }`;
  }

  function compute(finish: (node: number, result: number) => Code): Code {
    const lines: Code[] = [];
    const printed = new Set<number>();
    function need(index: number): void {
      if (printed.has(index)) return;
      printed.add(index);
      operandsOf(nodes[index]).forEach(need);
      lines.push(print(nodes[index], index));
    }
    if (!results) {
      for (const [leg, node] of legs.entries()) {
        need(node);
        lines.push(c`legs[${leg}] = (value){r${node}, i${node}};`);
      }
      return c`value legs[${legs.length}]; ${lines} ${loopedProduct()}`;
    }
    // In the order in which they were built, the sums finish one part before they load the next, which spares registers.
    const used = new Set(results);
    for (const index of used) operandsOf(nodes[index]).forEach((operand) => used.add(operand));
    const sums = [...used].filter((index) => 'other' in nodes[index]).sort((first, second) => first - second);
    const lastSumOf = (index: number, node = nodes[index]): number =>
      node.kind === 'constant' ? lastSumOf(node.operand) : index;
    for (const [result, node] of [...results.entries()].sort(
      (first, second) => lastSumOf(first[1]) - lastSumOf(second[1]),
    )) {
      sums.filter((sum) => sum <= lastSumOf(node)).forEach(need);
      // Every leg is read before any result is written, since most passes work in place.
      [node, ...legs].forEach(need);
      lines.push(finish(node, result));
    }
    return c`${lines}`;
  }

  return { compute, store };
}
