/** Charts of the analyses, which the command line and the workbench both draw. */
import type { Chart, Series } from '../layout/chart.ts';

/** r_N and the bound on β by depth, between the bounds that are known in advance. */
export function uncertaintyPanels(
  title: string,
  result: {
    readonly lowerBound: number;
    readonly upperBound: number;
    readonly levels: readonly {
      readonly depth: number;
      readonly r: number;
      readonly beta: number;
      readonly isBound?: boolean;
    }[];
  },
): [norms: Chart, exponent: Chart] {
  const x = result.levels.map(({ depth }) => depth);
  const defined = result.levels.filter(({ beta }) => !Number.isNaN(beta));
  const level = (name: string, value: number): Series[] =>
    Number.isNaN(value) ? [] : [{ name, x, y: x.map(() => value), style: 'dashed' }];
  const name = defined.every(({ isBound = true }) => isBound) ? 'Lower bound from r_{N}' : 'β_{N} from r_{N}';
  return [
    {
      kind: 'chart',
      title,
      xLabel: 'Depth N',
      yLabel: 'Norm r_{N}',
      logY: true,
      series: [{ x, y: result.levels.map(({ r }) => r) }],
    },
    {
      kind: 'chart',
      title: 'Uncertainty exponent',
      xLabel: 'Depth N',
      yLabel: 'β',
      series: [
        { name, x: defined.map(({ depth }) => depth), y: defined.map(({ beta }) => beta) },
        ...level('Known upper bound', result.upperBound),
        ...level('Known lower bound', result.lowerBound),
      ],
    },
  ];
}

interface Counts {
  readonly digitCount: number;
  readonly frequencyDigitCount: number;
}

/** The norm and the condition number at depths 1, 2, …, beside what orthogonality and the bound would give. */
export function conditioningPanels(
  { levels: counts }: { readonly levels: readonly Counts[] },
  levels: readonly {
    readonly norm: number;
    readonly conditionNumber: number | null;
    readonly conditionBound: number;
  }[],
): Chart[] {
  const x = levels.map((_, index) => index + 1);
  const countAt = (depth: number, side: keyof Counts): number =>
    x.slice(0, depth).reduce((total, _, level) => total * counts[level % counts.length][side], 1);
  const isPlain = counts.length === 1 && counts[0].digitCount === counts[0].frequencyDigitCount;
  const least = x.map((depth) =>
    Math.sqrt(Math.max(countAt(depth, 'digitCount'), countAt(depth, 'frequencyDigitCount'))),
  );
  const chart = (title: string, yLabel: string, series: Series[]): Chart => ({
    kind: 'chart',
    title,
    xLabel: 'Depth N',
    yLabel,
    logY: true,
    series,
  });
  const norms = chart('Operator norm', '‖M_{N}‖', [
    { name: 'Measured', x, y: levels.map(({ norm }) => norm) },
    { name: isPlain ? 'Hadamard: √(Kᴺ)' : 'Least possible', x, y: least, style: 'dashed' },
  ]);
  if (levels.some(({ conditionNumber }) => conditionNumber === null)) return [norms];
  return [
    norms,
    chart('Condition number', 'cond(M_{N})', [
      { name: 'Measured', x, y: levels.map(({ conditionNumber }) => Number(conditionNumber?.toPrecision(9))) },
      {
        name: counts.length === 1 ? 'Bound: cond(M₁)ᴺ' : 'Bound from the levels',
        x,
        y: levels.map(({ conditionBound }) => conditionBound),
        style: 'dashed',
      },
    ]),
  ];
}
