/** Wraps kernels in the loops that carry them over one task's block. */
import { evenRunLength, sizeOf, strideOf, type Layout } from '@fractal-fft/core/internal/planner';
import type { PlannedHalf, PlannedPass } from '../halves.ts';
import type { LaneSweep } from '../sweeps.ts';
import { c, type Code } from './text.ts';

/** A loop over a run of digits. Its counter is named after the first. */
interface Loop {
  readonly digit: number;
  readonly count: number;
}

function originOf({ region, base }: Layout): Code {
  return c`${{ array: c`array`, work: c`work`, slot: c`slot`, table: c`tables` }[region]} + ${base}`;
}

function loopsOver(half: PlannedHalf, digits: readonly number[], passes: readonly PlannedPass[]): Loop[] {
  if (digits.length === 0) return [];
  const [{ counts }] = passes;
  const even = evenRunLength(
    passes.flatMap(({ kernel }) => kernel.pointers),
    digits,
    counts,
  );
  const run = digits[0] === half.vectorDigit ? 1 : even;
  return [
    { digit: digits[0], count: sizeOf(counts, digits.slice(0, run)) },
    ...loopsOver(half, digits.slice(run), passes),
  ];
}

/** The first loop is the innermost. */
function nested(loops: readonly Loop[], body: Code): Code {
  return loops.reduce(
    (inner, { digit, count }) => c`for (offset n${digit} = 0; n${digit} < ${count}; n${digit}++) ${inner}`,
    c`{\n${body}\n}`,
  );
}

/** `bodyOf` gives the code for one kernel, whose pointers are in place. */
export function printSweep(
  { half, passes, taskDigits }: LaneSweep,
  lanes: number,
  bodyOf: (pass: PlannedPass) => Code,
): Code {
  function offsetIn(layout: Layout, digit: number): Code {
    // The last vector steps back to stay within the caller's array.
    if (layout.region === 'array' && digit === half.vectorDigit) {
      return c`LESSER(n${digit} * ${lanes}, ${half.columns - lanes}) * ${half.columnBytes}`;
    }
    return c`n${digit} * ${strideOf(layout, digit)}`;
  }

  function printPass(pass: PlannedPass, outer: readonly Loop[]): Code {
    const inner = loopsOver(half, pass.loopDigits, [pass]);
    const pointers = pass.kernel.pointers.map((layout, pointer) => {
      const terms = [...outer, ...inner].map(({ digit }) => c`+ ${offsetIn(layout, digit)}`);
      return c`char *p${pointer} = ${originOf(layout)} ${terms};`;
    });
    return nested(inner, c`${pointers}\n${bodyOf(pass)}`);
  }

  function printLevel(group: readonly PlannedPass[], level: number, outer: readonly Loop[]): Code {
    const deeper = group.filter(({ fixed }) => fixed.length > level);
    const parts = group.map((pass) => {
      if (!deeper.includes(pass)) return printPass(pass, outer);
      if (pass !== deeper[0]) return c``;
      const loops = loopsOver(half, pass.fixed[level], deeper);
      return nested(loops, printLevel(deeper, level + 1, [...outer, ...loops]));
    });
    return c`${parts}`;
  }

  const { counts } = passes[0];
  const fixed = taskDigits.map((digit) => ({ digit, count: counts[digit] }));
  const counters = taskDigits.map(
    (digit, place) => c`offset n${digit} = task / ${sizeOf(counts, taskDigits.slice(0, place))} % ${counts[digit]};`,
  );
  const taskLevels = Math.min(...passes.map((pass) => pass.fixed.length));
  return c`${counters}\n${printLevel(passes, taskLevels, fixed)}`;
}
