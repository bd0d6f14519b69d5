/**
 * Usage: pnpm bench [--quick] [--saved] [--publish] [--baseline DIR] [SECTION…].
 * Each section's result is saved, unless the run is quick. `--saved` measures only the sections named, if any, and takes
 * the rest from those results. `--publish` also rewrites the figures in docs/performance.md. DIR is a built checkout of
 * another commit.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { figureSvg } from '@fractal-fft/plot';
import { nativeEngine } from './contenders/native-engine.ts';
import { missingFromBuild } from './other-build.ts';
import { publish } from './report/publish.ts';
import { formatReport, verdict } from './report/report.ts';
import { savedSection, saveSection } from './report/saved.ts';
import type { Section, Settings } from './report/section.ts';
import { accuracy } from './sections/accuracy.ts';
import { alternatives } from './sections/alternatives.ts';
import { analyses } from './sections/analyses.ts';
import { baseline } from './sections/baseline.ts';
import { commandLine } from './sections/command-line.ts';
import { compiled } from './sections/compiled.ts';
import { lengths } from './sections/lengths.ts';
import { levels } from './sections/levels.ts';
import { memory } from './sections/memory.ts';
import { native } from './sections/native.ts';
import { operations } from './sections/operations.ts';
import { patterns } from './sections/patterns.ts';
import { peers } from './sections/peers.ts';
import { python } from './sections/python.ts';
import { threadsAndPlanning, variants } from './sections/variants.ts';

const REPORTS = 'reports/bench';
const SAVED = `${REPORTS}/saved`;

const measurements: Record<string, (settings: Settings) => Section | Promise<Section>> = {
  peers,
  lengths,
  native,
  compiled,
  python,
  variants,
  threads: threadsAndPlanning,
  alternatives,
  patterns,
  levels,
  operations,
  accuracy,
  memory,
  command: commandLine,
  analyses,
  baseline,
};

const { values: flags, positionals } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    saved: { type: 'boolean' },
    publish: { type: 'boolean' },
    baseline: { type: 'string' },
  },
  allowPositionals: true,
});
const allIds = Object.keys(measurements);
const ids = positionals.length > 0 || flags.saved ? positionals : allIds;
const usesSaved = flags.saved || flags.publish;
if (ids.some((id) => !allIds.includes(id)) || (usesSaved && flags.quick)) {
  console.error(`Name sections from: ${allIds.join(', ')}. --saved and --publish cannot go with --quick.`);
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
const lanes = (await nativeEngine())?.lanes;
const processor = `${cpus()[0]?.model.trim()}${lanes ? ` with ${64 * lanes}-bit vectors` : ''}`;
const machine = `${cpus().length} cores of ${processor}, ${process.platform} ${process.arch}, Node ${process.version}`;
const measured = new Map<string, Section>();
try {
  for (const id of ids) {
    const section = await measurements[id](settings);
    measured.set(id, section);
    if (!settings.quick) saveSection(SAVED, id, machine, section);
    console.log(section.title);
    for (const target of section.targets ?? [])
      console.log(`  ${target.measure}: ${target.value?.toPrecision(3) ?? '–'} (${verdict(target)})`);
    for (const violation of section.violations ?? []) console.error(`  Broken bound: ${violation}`);
    if (section.violations?.length) process.exitCode = 1;
  }
} finally {
  rmSync(settings.scratch, { recursive: true });
}

const sections = new Map<string, Section>();
for (const id of allIds) {
  const section = measured.get(id) ?? (usesSaved ? savedSection(SAVED, id, machine) : undefined);
  if (section) sections.set(id, section);
}

const heading = `Measured by \`pnpm bench${settings.quick ? ' --quick` (fewer sizes and rounds)' : '`'} on ${machine}.`;
mkdirSync(REPORTS, { recursive: true });
for (const [id, { panels }] of sections) if (panels) writeFileSync(`${REPORTS}/${id}.svg`, figureSvg(panels));
writeFileSync(`${REPORTS}/report.md`, `# Benchmark\n\n${formatReport(heading, sections, (id) => `${id}.svg`)}`);
// A job summary cannot show files from the run.
writeFileSync(`${REPORTS}/summary.md`, `# Benchmark\n\n${formatReport(heading, sections)}`);
writeFileSync(
  `${REPORTS}/report.json`,
  JSON.stringify({ machine, quick: settings.quick, sections: Object.fromEntries(sections) }, null, 1),
);
console.log(`The report is in ${REPORTS}.`);

const obstacles = flags.publish ? publish(machine, sections) : [];
if (obstacles.length > 0) {
  console.error(obstacles.join('\n'));
  process.exitCode = 2;
}
