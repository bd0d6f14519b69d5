import type { ResultTable, Section, Target } from './section.ts';

function formatCell(cell: string | number | null): string {
  if (typeof cell !== 'number') return cell ?? '–';
  if (cell !== 0 && (Math.abs(cell) < 1e-3 || (cell >= 1e6 && !Number.isInteger(cell)))) return cell.toExponential(1);
  return Number.isInteger(cell) || cell >= 100 ? Math.round(cell).toLocaleString('en') : cell.toPrecision(3);
}

function formatTable({ caption, columns, rows, folded }: ResultTable): string {
  const lines = [
    columns,
    columns.map((_, column) => (typeof rows[0]?.[column] === 'string' ? '---' : '--:')),
    ...rows.map((row) => row.map(formatCell)),
  ];
  const table = lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  if (folded) return `<details><summary>${caption}</summary>\n\n${table}\n\n</details>`;
  return caption ? `${caption}:\n\n${table}` : table;
}

export function verdict({ value, goal, bound }: Target): string {
  if (value === null) return 'not measured';
  return (goal === '≥' ? value >= bound : value <= bound) ? 'met' : '**missed**';
}

export function formatSection({ title, method, tables, panels, violations = [] }: Section, image?: string): string {
  return [
    `## ${title}`,
    method,
    ...violations.map((violation) => `**Broken bound:** ${violation}`),
    ...(panels && image ? [`![${title}](${image})`] : []),
    ...tables.map(formatTable),
  ].join('\n\n');
}

/** `imageFor` gives the address of a section's chart. */
export function formatReport(
  heading: string,
  sections: ReadonlyMap<string, Section>,
  imageFor?: (id: string) => string,
): string {
  const targets = [...sections.values()].flatMap((section) => section.targets ?? []);
  const summary = targets.map((target) => [
    target.measure,
    target.value === null ? null : `${formatCell(target.value)}${target.unit}`,
    `${target.goal} ${target.bound}${target.unit}`,
    verdict(target),
  ]);
  const bodies = [...sections].map(([id, section]) => formatSection(section, imageFor?.(id)));
  return `${['## Targets', heading, formatTable({ columns: ['Measure', 'Measured', 'Target', 'Verdict'], rows: summary }), ...bodies].join('\n\n')}\n`;
}
