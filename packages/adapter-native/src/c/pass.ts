/** Wraps a kernel in the loops that carry it over one task's block. */
import { evenRunLength, sizeOf, strideOf, type Layout } from '@fractal-fft/core/internal/planner';
import type { Half, PlannedPass } from '../halves.ts';
import { vectorBytes } from '../lanes.ts';
import { c, type Code } from './text.ts';

/** Where a task's part of a layout begins, in terms of the parameters of a pass. */
function originOf(half: Half, layout: Layout): Code {
  if (layout.region === 'array') return c`array`;
  if (layout.region === 'work') return c`work`;
  if (layout.region === 'slot') return c`slot + ${layout.base}`;
  return c`tables + ${layout.base} + task * ${half.bridge.includes(layout) ? layout.byteLength : 0}`;
}

export function printLoops(half: Half, pass: PlannedPass, lanes: number, body: Code, each: Code): Code {
  const { kernel, counts } = pass;
  const loops: { readonly count: number; readonly digit: number }[] = [];
  for (let digits = pass.loopDigits; digits.length > 0; ) {
    const run = evenRunLength(kernel.pointers, digits, counts);
    loops.push({ count: sizeOf(counts, digits.slice(0, run)), digit: digits[0] });
    digits = digits.slice(run);
  }
  const pointers = kernel.pointers.map((layout, pointer) => {
    const isShared = layout.region === 'table' && !half.bridge.includes(layout);
    const step = layout.region === 'array' ? lanes * half.columnBytes : isShared ? 0 : vectorBytes(lanes);
    const terms = loops.map(({ digit }, loop) => c`+ n${loop} * ${strideOf(layout, digit)}`);
    return c`char *p${pointer} = ${originOf(half, layout)} + v * ${step} ${terms};`;
  });
  return loops.reduce(
    (inner, { count }, loop) => c`for (offset n${loop} = 0; n${loop} < ${count}; n${loop}++) ${inner}`,
    c`for (offset v = 0; v < ${half.vectors}; v++) {\n${each}\n${pointers}\n${body}\n}`,
  );
}
