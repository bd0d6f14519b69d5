/** Charts of the analyses, which the command line and the workbench both draw. */
import type { Chart, Series } from './svg-chart.ts';

/** r_N and the bound on β by depth, between the bounds that are known in advance. */
export function uncertaintyPanels(
  title: string,
  result: {
    readonly lowerBound: number;
    readonly upperBound: number;
    readonly levels: readonly { readonly depth: number; readonly r: number; readonly beta: number }[];
  },
): [norms: Chart, exponent: Chart] {
  const x = result.levels.map(({ depth }) => depth);
  const level = (name: string, value: number): Series => ({ name, x, y: x.map(() => value), style: 'dashed' });
  return [
    {
      kind: 'chart',
      title,
      xLabel: 'Depth N',
      yLabel: 'Norm r_N',
      logY: true,
      series: [{ x, y: result.levels.map(({ r }) => r) }],
    },
    {
      kind: 'chart',
      title: 'Uncertainty exponent',
      xLabel: 'Depth N',
      yLabel: 'β',
      series: [
        { name: 'Lower bound from r_N', x, y: result.levels.map(({ beta }) => beta) },
        level('(1 − δ)/2', result.upperBound),
        level('max(0, ½ − δ)', result.lowerBound),
      ],
    },
  ];
}

/** The norm and the condition number at depths 1, 2, …, beside what a Hadamard system and the bound would give. */
export function conditioningPanels(
  digitCount: number,
  levels: readonly {
    readonly norm: number;
    readonly conditionNumber: number | null;
    readonly conditionBound: number;
  }[],
): Chart[] {
  const x = levels.map((_, index) => index + 1);
  const chart = (title: string, yLabel: string, series: Series[]): Chart => ({
    kind: 'chart',
    title,
    xLabel: 'Depth N',
    yLabel,
    logY: true,
    series,
  });
  const norms = chart('Operator norm', '‖M_N‖', [
    { name: 'Measured', x, y: levels.map(({ norm }) => norm) },
    { name: 'Hadamard: √(Kᴺ)', x, y: x.map((depth) => digitCount ** (depth / 2)), style: 'dashed' },
  ]);
  if (levels.some(({ conditionNumber }) => conditionNumber === null)) return [norms];
  return [
    norms,
    chart('Condition number', 'cond(M_N)', [
      { name: 'Measured', x, y: levels.map(({ conditionNumber }) => Number(conditionNumber?.toPrecision(9))) },
      { name: 'Bound: cond(M₁)ᴺ', x, y: levels.map(({ conditionBound }) => conditionBound), style: 'dashed' },
    ]),
  ];
}
