/**
 * Usage: pnpm bench [--quick] [--publish] [--baseline DIR] [SECTION…].
 * `--publish` also rewrites the figures in docs/performance.md. DIR is a built checkout of another commit.
 */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { figureSvg } from '@fractal-fft/plot';
import { formatReport, verdict } from './report.ts';
import type { Section, Settings } from './section.ts';
import { accuracy } from './sections/accuracy.ts';
import { alternatives } from './sections/alternatives.ts';
import { analyses } from './sections/analyses.ts';
import { baseline, missingFromBuild } from './sections/baseline.ts';
import { commandLine } from './sections/command-line.ts';
import { levels } from './sections/levels.ts';
import { memory } from './sections/memory.ts';
import { operations } from './sections/operations.ts';
import { peers } from './sections/peers.ts';
import { threadsAndPlanning, variants } from './sections/variants.ts';

const REPORTS = 'reports/bench';
const PAGE = 'docs/performance.md';
const GENERATED = /(<!-- pnpm bench --publish writes from here -->\n)[^]*(<!-- to here -->)/;

const measurements: Record<string, (settings: Settings) => Section | Promise<Section>> = {
  peers,
  variants,
  threads: threadsAndPlanning,
  alternatives,
  levels,
  operations,
  accuracy,
  memory,
  command: commandLine,
  analyses,
  baseline,
};

const { values: flags, positionals } = parseArgs({
  options: { quick: { type: 'boolean' }, publish: { type: 'boolean' }, baseline: { type: 'string' } },
  allowPositionals: true,
});
const ids = positionals.length > 0 ? positionals : Object.keys(measurements);
if (ids.some((id) => !Object.hasOwn(measurements, id)) || (flags.publish && (flags.quick || positionals.length > 0))) {
  console.error(`Name sections from: ${Object.keys(measurements).join(', ')}. --publish needs a full run of them all.`);
  process.exit(2);
}
const missing = flags.baseline === undefined ? undefined : missingFromBuild(flags.baseline);
if (missing) {
  console.error(`There is no ${missing}. Give --baseline a checkout in which pnpm install and pnpm build have run.`);
  process.exit(2);
}

const settings = {
  quick: flags.quick ?? false,
  baseline: flags.baseline,
  scratch: mkdtempSync(join(tmpdir(), 'ffft-bench-')),
};
const sections = new Map<string, Section>();
try {
  for (const id of ids) {
    const section = await measurements[id](settings);
    sections.set(id, section);
    console.log(section.title);
    for (const target of section.targets ?? [])
      console.log(`  ${target.measure}: ${target.value?.toPrecision(3) ?? '–'} (${verdict(target)})`);
    for (const violation of section.violations ?? []) console.error(`  Broken bound: ${violation}`);
    if (section.violations?.length) process.exitCode = 1;
  }
} finally {
  rmSync(settings.scratch, { recursive: true });
}

function writeCharts(pathFor: (id: string) => string): void {
  for (const [id, { panels }] of sections) if (panels) writeFileSync(pathFor(id), figureSvg(panels));
}

const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}, Node ${process.version}`;
const heading = `Measured by \`pnpm bench${settings.quick ? ' --quick` (fewer sizes and rounds)' : '`'} on ${machine}.`;
mkdirSync(REPORTS, { recursive: true });
writeCharts((id) => `${REPORTS}/${id}.svg`);
writeFileSync(`${REPORTS}/report.md`, `# Benchmark\n\n${formatReport(heading, sections, (id) => `${id}.svg`)}`);
// A job summary cannot show files from the run.
writeFileSync(`${REPORTS}/summary.md`, `# Benchmark\n\n${formatReport(heading, sections)}`);
writeFileSync(
  `${REPORTS}/report.json`,
  JSON.stringify({ machine, quick: settings.quick, sections: Object.fromEntries(sections) }, null, 1),
);
console.log(`The report is in ${REPORTS}.`);

if (flags.publish) {
  writeCharts((id) => `docs/images/bench-${id}.svg`);
  const brief = new Map(
    [...sections].map(([id, section]) => [
      id,
      { ...section, tables: section.tables.filter(({ rows }) => rows.length < 20) },
    ]),
  );
  const figures = formatReport(heading, brief, (id) => `images/bench-${id}.svg`);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(GENERATED, (_, start: string, end: string) => `${start}\n${figures}\n${end}`),
  );
}
